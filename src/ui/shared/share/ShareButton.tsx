import { Link2 } from "lucide-react";
import { lazy, type ReactElement } from "react";
import { useLocalize } from "../../i18n";
import { HeaderDialog } from "../../kit/HeaderDialog";

const ShareDialog = lazy(() => import("./ShareDialog"));

export function ShareButton(): ReactElement {
  const label = useLocalize()({ en: "Share", pt: "Compartilhar" });
  return <HeaderDialog needsEntries icon={Link2} label={label} dialog={ShareDialog} />;
}
