import { create } from "zustand";
import type { Localized } from "../../case/localized";
import type { Tone } from "./Notice";

export interface Toast {
  text: string | Localized;
  tone?: Tone;
  /** Without a label it is Undo. */
  action?: { label?: string | Localized; run(): void };
  /** Stays until it is closed, as a `danger` one always does. */
  sticky?: boolean;
}

const MOST_SHOWN = 4;

export const useToasts = create<{ toasts: (Toast & { id: number })[] }>(() => ({ toasts: [] }));
let lastId = 0;

export function dismiss(id: number): void {
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter((toast) => toast.id !== id) }));
}

/** Returns a function that takes the toast away. */
export function showToast(toast: Toast): () => void {
  const id = ++lastId;
  useToasts.setState(({ toasts }) => ({ toasts: [...toasts, { ...toast, id }].slice(-MOST_SHOWN) }));
  return () => dismiss(id);
}
