/** Assignments and answers that the user has picked or dropped. */
import { greatest, group } from "d3-array";
import type { Assignment } from "../../../assignment/assignment";
import {
  assertFileCount,
  COLLECT_LIMITS,
  collectAnswers,
  type HandedFile,
} from "../../../assignment/collect";
import { ASSIGNMENT_FORMAT, parseDocument, readAssignment } from "../../../assignment/documents";
import { answerToken } from "../../../assignment/links";
import type { Submission } from "../../../assignment/submission";
import { describeError, InputError } from "../../../case/localized";
import { quote, refuse } from "../../../formats/report";
import { navigate } from "../../state/route";
import { addSubmissions, assignmentNamed, keepAssignment, receiveAssignment, showPage } from "./actions";

export function handedFile(file: File, name = file.webkitRelativePath || file.name): HandedFile {
  return { name, size: file.size, read: async () => new Uint8Array(await file.arrayBuffer()) };
}

async function addEntry(files: HandedFile[], entry: FileSystemEntry): Promise<void> {
  const name = entry.fullPath.slice(1);
  if (entry.name.startsWith(".")) return;
  if (entry.isFile) {
    const opened = new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    // One that cannot be opened is listed all the same, and fails when it is read.
    const file = await opened.then(
      (found) => handedFile(found, name),
      (error: unknown) => ({ name, size: 0, read: () => Promise.reject(error) }),
    );
    return assertFileCount(files.push(file));
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  // Each call gives up to 100 entries.
  for (;;) {
    const children = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (children.length === 0) return;
    for (const child of children) await addEntry(files, child);
  }
}

/** With all that folders hold, at any depth. Call it during the event: afterwards the transfer is empty. */
export async function allDroppedFiles({ items }: DataTransfer): Promise<HandedFile[]> {
  const dropped = [...items].map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  const files: HandedFile[] = [];
  for (const { entry, file } of dropped) {
    if (entry?.isDirectory) await addEntry(files, entry);
    else if (file) files.push(handedFile(file));
  }
  return files;
}

async function assignmentIn({ name, size, read }: HandedFile): Promise<Assignment | undefined> {
  if (size > COLLECT_LIMITS.fileBytes || !/\.(json|txt)$/i.test(name)) return undefined;
  const text = new TextDecoder().decode(await read().catch(() => undefined));
  if (!text.slice(0, 200).includes(ASSIGNMENT_FORMAT)) return undefined;
  try {
    return readAssignment(parseDocument(text));
  } catch (error) {
    const { en, pt } = describeError(error);
    return refuse(name, en, pt);
  }
}

/** Of the assignments that this browser has, the one that most of the answers name. */
function assignmentOfMost(submissions: readonly Submission[]): Assignment {
  const answers = submissions.flatMap((handed) => ("answer" in handed ? [handed.answer] : []));
  const named = group(answers, (answer) => assignmentNamed(answer.assignment));
  named.delete(undefined);
  const assignment = greatest(named, ([, own]) => own.length)?.[0];
  if (assignment) return assignment;
  const [first] = submissions;
  if (answers.length === 0 && first && "fault" in first) refuse(first.source, first.fault.en, first.fault.pt);
  if (answers.length === 0)
    throw new InputError({ en: "There are no files in it.", pt: "Não há arquivos nela." });
  const title = quote(answers[0].title);
  throw new InputError({
    en: `These are answers to ${title}, which is not in this browser. Open its link or file first.`,
    pt: `Estas são respostas a ${title}, que não está neste navegador. Abra antes o link ou o arquivo dela.`,
  });
}

/**
 * Away from a marking page. Only a file that comes alone is opened as an assignment: among answers
 * it may be a student's edited copy.
 */
export async function openAssignmentFiles(files: readonly HandedFile[]): Promise<void> {
  const assignment = files.length === 1 && (await assignmentIn(files[0]));
  if (assignment) return showPage("task", receiveAssignment(assignment).id);
  const submissions = await collectAnswers(files);
  const [only] = submissions;
  // One answer may be the user's own work, which its page asks.
  if (submissions.length === 1 && "answer" in only) return navigate(`answer/${answerToken(only.answer)}`);
  const { id } = keepAssignment(assignmentOfMost(submissions));
  addSubmissions(id, submissions);
  showPage("mark", id);
}
