import { type ComponentType, type ReactElement, Suspense } from "react";
import { describeError } from "../../case/localized";
import { useLocalize } from "../i18n";
import { Dialog } from "./Dialog";
import { ErrorBoundary } from "./ErrorBoundary";
import { Notice } from "./Notice";

export interface LazyDialogProps {
  /** Heads the message if the dialog cannot be loaded. */
  title: string;
  dialog: ComponentType<{ onClose(): void }>;
  onClose(): void;
}

/** Draw it only while it is open, so that `dialog` can be `lazy`. */
export function LazyDialog({ title, dialog: Content, onClose }: LazyDialogProps): ReactElement {
  const localize = useLocalize();
  const failure = (error: unknown): ReactElement => (
    <Dialog open onOpenChange={onClose} title={title}>
      <Notice tone="danger">{localize(describeError(error))}</Notice>
    </Dialog>
  );
  return (
    <ErrorBoundary fallback={failure}>
      <Suspense>
        <Content onClose={onClose} />
      </Suspense>
    </ErrorBoundary>
  );
}
