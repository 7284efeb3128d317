import { useState } from "react";

const PREFIX = "aga-pet.";

/** What was typed in this visit, which is all there is where storage is blocked. */
const typed = new Map<string, string>();

function read(key: string): string {
  try {
    return typed.get(key) ?? localStorage.getItem(PREFIX + key) ?? "";
  } catch {
    return "";
  }
}

export function storeText(key: string, text: string): void {
  typed.set(key, text);
  try {
    if (text) localStorage.setItem(PREFIX + key, text);
    else localStorage.removeItem(PREFIX + key);
  } catch {
    // Storage is blocked or full, which the page says elsewhere.
  }
}

/** A plain text that outlives the view and a reload. */
export function useStoredText(key: string): [string, (text: string) => void] {
  const [, redraw] = useState("");
  function write(text: string): void {
    storeText(key, text);
    redraw(`${key} ${text}`);
  }
  return [read(key), write];
}
