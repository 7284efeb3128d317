import { lazy, type ReactElement } from "react";
import type { Localized } from "../../../case/localized";
import { useLocalize } from "../../i18n";
import { LazyDialog } from "../../kit/LazyDialog";

export const ABOUT_TITLE: Localized = { en: "About AGA-PET", pt: "Sobre o AGA-PET" };

const AboutDialog = lazy(() => import("./AboutDialog"));

export function About({ onClose }: { onClose(): void }): ReactElement {
  return <LazyDialog title={useLocalize()(ABOUT_TITLE)} dialog={AboutDialog} onClose={onClose} />;
}
