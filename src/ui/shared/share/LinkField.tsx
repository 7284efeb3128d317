import type { ReactElement } from "react";
import { useFormat, useMessages } from "../../i18n";
import { Notice } from "../../kit";
import { CopyField } from "../../kit/CopyField";
import { isLocalAddress } from "./address";
import { shareMessages } from "./messages";
import "./share.css";

/** Past this, links are known to be cut in transit. */
export const SAFE_LENGTH = 2000;

export function LinkField({ address }: { address: string }): ReactElement {
  const text = useMessages(shareMessages);
  const format = useFormat();
  return (
    <>
      <CopyField label={text.link} action={text.copy} value={address} />
      {address.length > SAFE_LENGTH && (
        <Notice tone="warning">{text.long(format.number(address.length))}</Notice>
      )}
      {isLocalAddress() && <Notice>{text.local}</Notice>}
    </>
  );
}
