/** The user's algorithms, and which code may run. */
import { create } from "zustand";
import type { OwnAlgorithm } from "../../search/parameters";
import { allowedBy, openAssignment } from "./assignments";
import { createCollection } from "./collection";
import { newId } from "./ids";

export interface AlgorithmRecord {
  id: string;
  /** Milliseconds since 1970. */
  savedAt: number;
  /** With its code. No two have one name. */
  own: OwnAlgorithm;
  /** Whether the user wrote or allowed it in this browser. A file's word for that is not taken. */
  allowed: boolean;
}

export const useAlgorithms = createCollection<AlgorithmRecord>(({ savedAt }) => savedAt);

export function algorithmNamed(name: string): AlgorithmRecord | undefined {
  return useAlgorithms.getState().records.find(({ own }) => own.name === name);
}

/** `undefined` for another version of the code, as an earlier run or a link may hold. */
export function recordOfCode(own: OwnAlgorithm): AlgorithmRecord | undefined {
  const record = algorithmNamed(own.name);
  return record?.own.source === own.source ? record : undefined;
}

export interface Editing {
  /** Default: a new algorithm. */
  own?: OwnAlgorithm;
  onSaved?(own: OwnAlgorithm): void;
}

export const useCodeDialogs = create<{ editing: Editing | null; reviewing: OwnAlgorithm[] }>(() => ({
  editing: null,
  reviewing: [],
}));

/** Until the page is closed. So the runs of an earlier version of the user's code can be repeated. */
const allowedSources = new Set<string | undefined>();

useAlgorithms.subscribe(({ records }) => {
  for (const { own, allowed } of records) if (allowed) allowedSources.add(own.source);
});

export function mayRun({ source }: OwnAlgorithm): boolean {
  return source !== undefined && allowedSources.has(source) && allowedBy(openAssignment()).searches;
}

/** Shows the user whatever of this code they have not allowed yet. True if all of it may run. */
export function askToRun(given: readonly (OwnAlgorithm | undefined)[]): Promise<boolean> {
  const owns = given.flatMap((own) => (own?.source === undefined ? [] : own));
  const asked = new Set(owns.filter((own) => !mayRun(own)).map(({ source }) => source));
  if (asked.size === 0) return Promise.resolve(true);
  const all = [...useCodeDialogs.getState().reviewing, ...owns.filter(({ source }) => asked.has(source))];
  useCodeDialogs.setState({ reviewing: [...new Map(all.map((own) => [own.source, own])).values()] });
  return new Promise((resolve) => {
    const end = useCodeDialogs.subscribe(({ reviewing }) => {
      if (reviewing.some(({ source }) => asked.has(source))) return;
      end();
      resolve(owns.every(mayRun));
    });
  });
}

/** It joins the user's algorithms, unless another has its name. */
export function allowCode(own: OwnAlgorithm): void {
  allowedSources.add(own.source);
  const record = recordOfCode(own);
  if (record) useAlgorithms.change(record.id, () => ({ allowed: true }));
  else if (!algorithmNamed(own.name))
    useAlgorithms.put([{ id: newId(), savedAt: Date.now(), own, allowed: true }]);
  useCodeDialogs.setState(({ reviewing }) => ({
    reviewing: reviewing.filter(({ source }) => source !== own.source),
  }));
}

export function refuseCode(): void {
  useCodeDialogs.setState({ reviewing: [] });
}

/** Saving runs the code's top level, so another's code is shown first. */
export async function openEditor(editing: Editing): Promise<void> {
  if (await askToRun([editing.own])) useCodeDialogs.setState({ editing });
}
