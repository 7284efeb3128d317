/** An entry in My work. */
export interface Row {
  name: string;
  details: string[];
  /** Milliseconds since 1970. */
  time: number;
  isOpen?: boolean;
  open(): void;
  rename(name: string): void;
  /** Returns the undo. */
  remove(): () => void;
}
