/** Restores the user's work, and from then on saves it as it changes. */

import { shallow } from "zustand/shallow";
import { caseTitle } from "../../../case/titles";
import { currentLanguage } from "../../i18n";
import { showToast } from "../../kit";
import { useUnsaved } from "../../state/interrupted";
import { useRuns } from "../../state/runs";
import { showLatestStudy } from "../../state/studies";
import { onWrittenElsewhere, tellTabs } from "../../state/tabs";
import { forkCase, noteOpenCase, useCases } from "./cases";
import { receive, watchCollections } from "./collections";
import { onWiped, readAll, readSome } from "./database";
import { type Item, SESSION_KEY, type Session, studyKeyOf } from "./items";
import { storageMessages } from "./messages";
import { onExperimentChange } from "./open-experiment";
import { askForPersistence, checkPersistence } from "./persistence";
import { currentSession, readTabSession, restoreSession, writeTabSession } from "./session";
import { useStorageStatus } from "./status";
import { createWriter, faultOf } from "./writer";

/** Some browsers neither open the database nor refuse to. */
const PATIENCE_MS = 5000;

let loaded = false;

const writer = createWriter({
  written(keys) {
    const shared = keys.filter((key) => key !== SESSION_KEY);
    if (shared.length > 0) {
      tellTabs(shared);
      askForPersistence();
    }
    noteOpenExperiment();
    // A database that refused to open at the start works now.
    if (!loaded) void load();
  },
  refused(mine, why) {
    if (why === "unreadable") forkCase(mine, mine.experiment.network.name);
    if (why === "diverged") {
      const text = storageMessages[currentLanguage()];
      const names = useCases.getState().records.map((saved) => saved.experiment.network.name);
      const title = caseTitle(mine.experiment.network, currentLanguage());
      let copies = 1;
      while (names.includes(text.copyOf(title, copies))) copies++;
      const name = text.copyOf(title, copies);
      forkCase(mine, name);
      showToast({ tone: "warning", sticky: true, text: text.forked(name) });
    }
    void refresh([`case/${mine.id}`]);
  },
});

/** What this tab is about to write is newer than what it reads. */
function receiveSettled(records: Map<string, unknown>): Item[] {
  return receive(new Map([...records].filter(([key]) => !writer.isPending(key))));
}

async function refresh(keys: string[]): Promise<void> {
  try {
    receiveSettled(await readSome(keys));
  } catch {
    // The lists stay as they are; a write would report the fault.
  }
}

function sameSession(a: Session, b: Session): boolean {
  return (
    shallow({ ...a, experiment: null }, { ...b, experiment: null }) && shallow(a.experiment, b.experiment)
  );
}

let lastSession = currentSession();
let scheduled = false;

/** Waits for the end of the current action, which may change several stores. */
function noteOpenExperiment(): void {
  if (scheduled) return;
  scheduled = true;
  queueMicrotask(() => {
    scheduled = false;
    noteOpenCase();
    const session = currentSession();
    if (sameSession(session, lastSession)) return;
    lastSession = session;
    writeTabSession(session);
    const { unsaved: _, ...place } = session;
    writer.put({ kind: "session", data: place });
  });
}

/** Returns the session that any tab saved last. */
async function load(): Promise<Session | undefined> {
  try {
    const records = await readAll();
    const items = receiveSettled(records);
    // Left by a tab that finished a run just as another deleted the study.
    for (const key of records.keys()) {
      if (!records.has(studyKeyOf(key) ?? key)) writer.remove(key);
    }
    loaded = true;
    useStorageStatus.setState({ fault: null });
    return items.find((item) => item.kind === "session")?.data as Session | undefined;
  } catch (error) {
    useStorageStatus.setState({ fault: faultOf(error) });
    return undefined;
  }
}

export async function retrySaving(): Promise<void> {
  if (!loaded) await load();
  if (loaded) await writer.flush();
}

export function removeUnreadable(): void {
  const { unreadable } = useStorageStatus.getState();
  for (const { key, newer } of unreadable) if (!newer) writer.remove(key);
  useStorageStatus.setState({ unreadable: unreadable.filter(({ newer }) => newer) });
}

export async function startAutosave(): Promise<void> {
  const saveAll = watchCollections(writer);
  onWiped(saveAll);
  saveAll();
  onWrittenElsewhere(refresh);

  checkPersistence();
  const loading = load();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const tooLate = new Promise<"late">((resolve) => {
    timer = setTimeout(resolve, PATIENCE_MS, "late");
  });
  const last = await Promise.race([loading, tooLate]);
  clearTimeout(timer);
  if (last === "late") useStorageStatus.setState({ fault: "blocked" });

  const own = readTabSession();
  const session = own ?? (last === "late" ? undefined : last);
  if (session) restoreSession(session);
  else showLatestStudy();
  // From now on the tab has a place of its own, whatever other tabs save.
  lastSession = currentSession();
  writeTabSession(lastSession);
  onExperimentChange(noteOpenExperiment);
  useRuns.subscribe(noteOpenExperiment);
  useUnsaved.subscribe(noteOpenExperiment);
  noteOpenExperiment();

  if (last !== "late") return;
  const before = lastSession;
  void loading.then((late) => {
    const found = own ?? late;
    if (found && sameSession(before, currentSession())) restoreSession(found);
  });
}
