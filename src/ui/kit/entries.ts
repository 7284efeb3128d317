/**
 * What holds for every field that is typed into: a refused entry changes nothing, stays in its field
 * with the reason, and blocks the actions that need it. The reason is the input's custom validity.
 */
import {
  type ComponentProps,
  type RefCallback,
  useEffect,
  useId,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import { currentLanguage } from "../i18n";
import { kitMessages } from "./messages";
import { showToast } from "./toast-queue";

let blocking: { input: HTMLInputElement; dismiss(): void } | undefined;

/**
 * Whether a refused entry stands on the page, or in the dialog above it. If so, goes to it and says why.
 * A `Button` or a `Menu` asks this when it has `needsEntries`.
 */
export function isBlockedByEntry(): boolean {
  const scope = [...document.querySelectorAll(".dialog")].at(-1) ?? document;
  const input = [...scope.querySelectorAll<HTMLInputElement>("input:invalid")].find(
    ({ validity }) => validity.customError,
  );
  if (!input) return false;
  input.closest("details")?.setAttribute("open", "");
  input.focus();
  blocking?.dismiss();
  const text = kitMessages[currentLanguage()].blocked(input.validationMessage);
  blocking = { input, dismiss: showToast({ tone: "warning", text }) };
  return true;
}

function unblock(input: HTMLInputElement | null): void {
  if (blocking?.input !== input) return;
  blocking.dismiss();
  blocking = undefined;
}

/** The `ref` of an input whose text is refused while there is an `error`. If that text is lost, it says so. */
export function useRefusal(error: string | undefined, isTyped = true): RefCallback<HTMLInputElement> {
  const last = useRef<{ input: HTMLInputElement; isTyped: boolean }>(null);
  useLayoutEffect(
    () => () => {
      if (!last.current) return;
      const { input, isTyped } = last.current;
      unblock(input);
      // Closing a dialog gives up all of it.
      if (isTyped && input.validity.customError && !input.closest(".dialog"))
        showToast({
          tone: "warning",
          text: kitMessages[currentLanguage()].notTaken(input.validationMessage),
        });
    },
    [],
  );
  return (input) => {
    if (!input) return;
    last.current = { input, isTyped };
    input.setCustomValidity(error ?? "");
    if (!error) unblock(input);
  };
}

const discards = new Set<() => void>();

/** Every field goes back to showing the value in force. */
export function discardEntries(): void {
  for (const discard of discards) discard();
}

/** `mayGoOn`: more typing may mend it, so it is refused only once the user has finished. */
export type EntryReading<Value> = { value: Value } | { error: string; mayGoOn?: boolean };

export interface EntryOptions<Value> {
  value: Value;
  /** `value` as text. */
  printed: string;
  read(text: string): EntryReading<Value>;
  onChange(value: Value): void;
}

interface Draft<Value> {
  text: string;
  /** In force before the first key. */
  before: Value;
  /** In force now. Any other value came from outside, and drops the draft. */
  value: Value;
  isFinished: boolean;
}

export interface Entry {
  input: ComponentProps<"input">;
  /** For `FieldError`. */
  error: { id: string; text?: string };
}

/** An entry takes effect as it is typed. `15` passes through `1`, so a refusal puts back the value from before. */
export function useEntry<Value>({ value, printed, read, onChange }: EntryOptions<Value>): Entry {
  const id = useId();
  const [draft, setDraft] = useState<Draft<Value> | null>(null);
  if (draft && !Object.is(draft.value, value)) setDraft(null);
  useEffect(() => {
    const discard = (): void => setDraft(null);
    discards.add(discard);
    return () => void discards.delete(discard);
  }, []);

  function take(text: string, isFinished: boolean): void {
    const reading = read(text);
    const before = draft ? draft.before : value;
    const taken = "value" in reading ? reading.value : reading.mayGoOn && !isFinished ? value : before;
    setDraft(isFinished && "value" in reading ? null : { text, before, value: taken, isFinished });
    if (!Object.is(taken, value)) onChange(taken);
  }

  const text = draft?.text ?? printed;
  const reading = read(text);
  const refusal = "error" in reading ? reading : undefined;
  const shown = refusal?.mayGoOn && !draft?.isFinished ? undefined : refusal?.error;
  const ref = useRefusal(refusal?.error, draft !== null);
  return {
    error: { id, text: shown },
    input: {
      ref,
      value: text,
      autoComplete: "off",
      "aria-invalid": shown !== undefined,
      "aria-describedby": shown && id,
      onChange: ({ target }) => take(target.value, false),
      onBlur: () => draft && take(text, true),
      onKeyDown({ key }) {
        if (draft && key === "Enter") take(text, true);
        if (!draft || key !== "Escape") return;
        setDraft(null);
        if (!Object.is(draft.before, value)) onChange(draft.before);
      },
    },
  };
}
