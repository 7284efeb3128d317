import { useStorageStatus } from "./status";

export async function loadStorage(): Promise<typeof import("./autosave") & typeof import("./project")> {
  return { ...(await import("./autosave")), ...(await import("./project")) };
}

function warnBeforeLeaving(event: BeforeUnloadEvent): void {
  const { fault, atRisk } = useStorageStatus.getState();
  if (fault && atRisk) event.preventDefault();
}

let started: Promise<void> | undefined;

/** Resolves when saved work is back, or cannot be. Never rejects. */
export function startStorage(): Promise<void> {
  addEventListener("beforeunload", warnBeforeLeaving);
  started ??= import("./autosave")
    .then((storage) => storage.startAutosave())
    .catch(() => useStorageStatus.setState({ fault: "blocked" }))
    .finally(() => {
      useStorageStatus.setState({ ready: true });
      // The first paint does not wait for it, but a rescue of the work must not need the network.
      import("./project").catch(() => {});
    });
  return started;
}

/** Adds a project file's work to the user's, and shows the outcome, good or bad. */
export async function importProjectFile(file: File): Promise<void> {
  await startStorage();
  await (await loadStorage()).importProject(file);
}
