/** What the first paint needs of storage. The rest loads through `loadStorage`. */

export { importProjectFile, startStorage } from "./load";
export { MyWorkButton } from "./MyWorkButton";
export { RecoveryActions, StorageNotices } from "./StorageNotices";
export { useStorageStatus } from "./status";
