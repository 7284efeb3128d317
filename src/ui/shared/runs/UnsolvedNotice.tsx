import type { ReactElement } from "react";
import { describeUnsolved } from "../../../search/unsolved";
import { useLocalize } from "../../i18n";
import { Notice } from "../../kit";

export function UnsolvedNotice({
  runs,
}: {
  runs: Parameters<typeof describeUnsolved>[0];
}): ReactElement | null {
  const localize = useLocalize();
  const text = describeUnsolved(runs);
  return text && <Notice tone="warning">{localize(text)}</Notice>;
}
