/** Files that the user has picked or dropped. */
import { isCaseFileName } from "../../formats/limits";
import { showImport } from "./session";

async function filesIn(folder: FileSystemDirectoryEntry): Promise<File[]> {
  // One call gives up to 100 entries, which is past what an import takes.
  const entries = await new Promise<FileSystemEntry[]>((resolve, reject) =>
    folder.createReader().readEntries(resolve, reject),
  );
  const wanted = entries.filter(
    (entry) => entry.isFile && isCaseFileName(entry.name),
  ) as FileSystemFileEntry[];
  return Promise.all(
    wanted.map((entry) => new Promise<File>((resolve, reject) => entry.file(resolve, reject))),
  );
}

/** A folder stands for its files. Call it during the event: afterwards the transfer is empty. */
export async function droppedFiles({ items }: DataTransfer): Promise<File[]> {
  const groups = [...items].map((item) => {
    const entry = item.webkitGetAsEntry();
    return entry?.isDirectory ? filesIn(entry as FileSystemDirectoryEntry) : (item.getAsFile() ?? []);
  });
  return (await Promise.all(groups)).flat();
}

export async function receiveFiles(files: readonly File[]): Promise<void> {
  showImport(files);
}
