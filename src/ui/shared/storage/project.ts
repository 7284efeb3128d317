/** The project file: all of the user's work, out and in. */

import { describeError, type Localized } from "../../../case/localized";
import { caseTitle } from "../../../case/titles";
import { safeFileName } from "../../../formats/file-name";
import { fingerprint } from "../../../formats/project/checksum";
import {
  assertProjectSize,
  listIn,
  type ProjectItems,
  parseJson,
  readProjectValue,
  writeProject,
} from "../../../formats/project/project-file";
import { isStudyFile } from "../../../study/study-file";
import { currentLanguage } from "../../i18n";
import { showToast } from "../../kit";
import { openAssignment } from "../../state/assignments";
import { newId } from "../../state/ids";
import { useStudies } from "../../state/studies";
import { useWorkspace } from "../../state/workspace";
import { downloadFile } from "../export/download";
import { findCase, isOpen, keepOpenCase, openSavedCase, useCases } from "./cases";
import { readAll } from "./database";
import { importStudy } from "./import-study";
import { type Experiment, revisionOf, type SavedCase, studyKeyOf } from "./items";
import { counted, KINDS, type Kind, titleOf } from "./kinds";
import { storageMessages } from "./messages";
import { currentExperiment } from "./open-experiment";
import { isUnreadable, useStorageStatus } from "./status";

const JSON_TYPE = "application/json";
const SKIPPED_SHOWN = 3;

/** From memory, so it also holds what could not be stored. */
export function exportProject(): void {
  const { caseId } = useWorkspace.getState();
  const experiment = currentExperiment();
  const listed = findCase(caseId);
  // The list may hold another tab's version of the open case, and then both go out.
  const open = listed && revisionOf(listed.experiment) !== revisionOf(experiment) ? newId() : caseId;
  // An assignment's case goes out with the assignment.
  const own = openAssignment() ? [] : [{ id: open, savedAt: Date.now(), experiment }];
  const others = useCases.getState().records.filter(({ id }) => id !== open);
  const lists = Object.values(KINDS).map(({ list, store, write }) => [
    list,
    store.getState().records.map((entry) => write?.(entry) ?? entry),
  ]);
  const project = writeProject({
    ...Object.fromEntries(lists),
    open: own.at(0)?.id ?? null,
    cases: [...own, ...others],
  });
  downloadFile(`aga-pet-project-${new Date().toISOString().slice(0, 10)}.json`, project, JSON_TYPE);
  useStorageStatus.setState({ atRisk: false });
}

/** A project file that opens as a link would. */
export function exportExperiment(experiment: Experiment): void {
  const id = newId();
  const project = writeProject({ open: id, cases: [{ id, savedAt: Date.now(), experiment }] });
  downloadFile(
    safeFileName(caseTitle(experiment.network, currentLanguage()), "project.json"),
    project,
    JSON_TYPE,
  );
}

/** The records exactly as they are stored, for repair by hand. A study comes with its runs. */
export async function exportUnreadable(): Promise<void> {
  const { unreadable } = useStorageStatus.getState();
  const keys = new Set(unreadable.map(({ key }) => key));
  const stored = await readAll().catch(() => []);
  const runs = [...stored].filter(([key]) => keys.has(studyKeyOf(key) ?? ""));
  const records = [
    ...unreadable.map(({ key, value, reason }) => ({ key, reason: reason.en, value })),
    ...runs.map(([key, value]) => ({ key, value })),
  ];
  downloadFile("aga-pet-unreadable-records.json", JSON.stringify(records, null, 2), JSON_TYPE);
}

/** Adds what is not there yet, and counts it. An entry whose id is taken by different work gets a new one. */
function merge(name: string, kind: Kind, incoming: { id: string }[]): number {
  if (kind.merge) return incoming.filter(kind.merge).length;
  const { store, contentOf = ({ id: _, ...content }) => content } = kind;
  const { records } = store.getState();
  const contents = new Set(records.map((entry) => fingerprint(contentOf(entry))));
  const ids = new Set(records.map(({ id }) => id));
  const fresh = incoming.flatMap((entry) => {
    if (contents.has(fingerprint(contentOf(entry)))) return [];
    const isTaken = ids.has(entry.id) || isOpen(entry.id) || isUnreadable(`${name}/${entry.id}`);
    const id = isTaken ? newId() : entry.id;
    ids.add(id);
    return { ...entry, id };
  });
  store.put(fresh);
  return fresh.length;
}

function mergeProject(project: ProjectItems): void {
  const language = currentLanguage();
  const text = storageMessages[language];
  const skipped: string[] = [];
  const lists = Object.entries(KINDS).map(([name, kind]) => {
    const entries = listIn(project, kind.list).flatMap((value, index) => {
      try {
        return kind.read(value);
      } catch (error) {
        skipped.push(`${titleOf(kind, language)}, ${index + 1}: ${describeError(error)[language]}`);
        return [];
      }
    });
    return { name, kind, entries };
  });
  const cases = lists.find(({ name }) => name === "case")?.entries as SavedCase[];
  const toOpen = cases.find(({ id }) => id === project.open);
  if (toOpen) keepOpenCase();
  const added = lists.flatMap(({ name, kind, entries }) => {
    const count = merge(name, kind, entries);
    return count > 0 ? counted(count, kind.nouns[language]) : [];
  });
  const opened = useCases
    .getState()
    .records.find((saved) => toOpen && fingerprint(saved.experiment) === fingerprint(toOpen.experiment));
  if (opened) openSavedCase(opened);
  if (opened?.experiment.studyDraft) useStudies.select(null);

  if (added.length > 0) showToast({ tone: "success", text: text.imported(added.join(", ")) });
  else if (skipped.length === 0) showToast({ text: text.nothingNew });
  if (skipped.length > 0) {
    showToast({
      tone: "danger",
      text: [text.skipped(skipped.length), ...skipped.slice(0, SKIPPED_SHOWN)].join("\n"),
    });
  }
}

/** Windows PowerShell writes redirected output as UTF-16. */
function decodeUnicode(bytes: Uint8Array): string {
  return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8").decode(bytes);
}

/** Adds the work of a project or of a study's file to the user's, and reports the outcome. Never rejects. */
export async function importProject(file: File): Promise<void> {
  try {
    assertProjectSize(file.size);
    const text = decodeUnicode(new Uint8Array(await file.arrayBuffer()));
    const value = parseJson(text);
    if (isStudyFile(value)) await importStudy(file.name, value);
    else mergeProject(readProjectValue(value));
  } catch (error) {
    const { en, pt }: Localized = describeError(error);
    showToast({ tone: "danger", text: { en: `${file.name}: ${en}`, pt: `${file.name}: ${pt}` } });
  }
}
