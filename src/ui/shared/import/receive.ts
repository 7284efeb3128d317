/** Files that the user has picked or dropped. */
import { caseFilesAmong, mayHoldCase } from "../../../formats/folder";
import { receiveAssignmentFiles } from "../assignment";
import { importProjectFile } from "../storage";
import { closeImport, showImport } from "./session";

async function filesIn(folder: FileSystemDirectoryEntry): Promise<File[]> {
  // One call gives up to 100 entries, which is past what an import takes.
  const entries = await new Promise<FileSystemEntry[]>((resolve, reject) =>
    folder.createReader().readEntries(resolve, reject),
  );
  const wanted = entries.filter((entry) => entry.isFile && mayHoldCase(entry.name)) as FileSystemFileEntry[];
  const files = await Promise.all(
    wanted.map((entry) => new Promise<File>((resolve, reject) => entry.file(resolve, reject))),
  );
  return caseFilesAmong(files).map(({ file, spare }) => Object.assign(file, { spare }));
}

/** A folder stands for its files. Call it during the event: afterwards the transfer is empty. */
export async function droppedFiles({ items }: DataTransfer): Promise<File[]> {
  const groups = [...items].map((item) => {
    const entry = item.webkitGetAsEntry();
    return entry?.isDirectory ? filesIn(entry as FileSystemDirectoryEntry) : (item.getAsFile() ?? []);
  });
  return (await Promise.all(groups)).flat();
}

/** AGA-PET's own files name their format in their first bytes. In UTF-16 every other byte is 0. */
async function formatOf(file: File): Promise<string | undefined> {
  const head = await file
    .slice(0, 1024)
    .text()
    .catch(() => "");
  return /"format"\s*:\s*"aga-pet-(\w+)"/.exec(head.replaceAll("\0", ""))?.[1];
}

/** Projects and studies are added to the saved work, which replaces nothing, and so are assignments; a case is previewed. */
export async function receiveFiles(files: readonly File[]): Promise<void> {
  const formats = await Promise.all(files.map(formatOf));
  if (formats.includes("assignment") || formats.includes("answer")) {
    closeImport();
    return receiveAssignmentFiles(files);
  }
  const projects = formats.map((format) => format === "project" || format === "study");
  const others = files.filter((_, index) => !projects[index]);
  if (files.length > 0 && others.length === 0) closeImport();
  else showImport(others);
  for (const file of files.filter((_, index) => projects[index])) await importProjectFile(file);
}
