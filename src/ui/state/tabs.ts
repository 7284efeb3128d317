/** The one channel between tabs. Where the browser refuses it, as with site data blocked, each tab works alone. */
import { anySignal } from "../../workers/any-signal";

/** The keys of records that were written, or a word on who holds a lock where the browser has none. */
type Message = string[] | { lock: string; heldSince?: number };
type Work = (signal: AbortSignal) => Promise<void>;

/** How long a tab waits for a holder's answer, and then before it asks again. */
const ANSWER_MS = 700;

const held = new Map<string, { since: number; giveWay: AbortController }>();
const heldElsewhere = new Set<string>();
let whenWritten = (_keys: string[]): void => {};

function hearOfLock({ lock, heldSince = Infinity }: Exclude<Message, string[]>): void {
  if (heldSince < Infinity) heldElsewhere.add(lock);
  // Of two tabs at work, the one that started first goes on.
  const own = held.get(lock);
  if (own && heldSince <= own.since) own.giveWay.abort();
  else if (own) tellTabs({ lock, heldSince: own.since });
}

let channel: BroadcastChannel | undefined;

export function tellTabs(message: Message): void {
  try {
    channel ??= new BroadcastChannel("aga-pet.records");
    channel.onmessage = ({ data }) => (Array.isArray(data) ? whenWritten(data) : hearOfLock(data));
    channel.postMessage(message);
  } catch {
    // No other tab can be reached.
  }
}

export function onWrittenElsewhere(listener: (keys: string[]) => void): void {
  whenWritten = listener;
  tellTabs([]);
}

/** A busy holder may answer late: this tab then gives way, and waits longer. */
async function whenNobodyAnswers(lock: string, signal: AbortSignal, work: Work): Promise<void> {
  for (let patience = ANSWER_MS; ; patience *= 2) {
    do {
      heldElsewhere.delete(lock);
      tellTabs({ lock });
      await new Promise((resolve) => setTimeout(resolve, patience));
      signal.throwIfAborted();
    } while (heldElsewhere.has(lock));
    // The fraction parts two tabs that start in the same millisecond.
    const own = { since: Date.now() + Math.random(), giveWay: new AbortController() };
    held.set(lock, own);
    tellTabs({ lock, heldSince: own.since });
    await work(anySignal(signal, own.giveWay.signal)).finally(
      () => held.get(lock) === own && held.delete(lock),
    );
    if (!own.giveWay.signal.aborted) return;
  }
}

/** Does `work` once no other tab holds the lock. Rejects if the signal aborts before that. */
export async function whenAlone(lock: string, signal: AbortSignal, work: Work): Promise<void> {
  let isGranted = false;
  try {
    await navigator.locks.request(lock, { signal }, () => {
      isGranted = true;
      return work(signal);
    });
  } catch (error) {
    if (isGranted || signal.aborted) throw error;
    // Plain http has no Web Locks, and a sandboxed frame is refused them.
    await whenNobodyAnswers(lock, signal, work);
  }
}
