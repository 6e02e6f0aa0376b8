import { MAX_FILES_AT_ONCE } from "../project/input-files";
import { isEmbedded } from "./embed/embedding";

/** A file, and its path from the folder that was dropped or picked. */
export interface Offered {
  path: string;
  file: File;
}

/** Such as `.DS_Store`, `.git` and Hadoop's checksums. Spark would not read them either. */
const isHidden = (path: string): boolean => path.includes("/.");

export function carriesFiles(event: DragEvent): boolean {
  return !isEmbedded && (event.dataTransfer?.types.includes("Files") ?? false);
}

export function pickedFiles(files: Iterable<File>): Offered[] {
  return [...files]
    .map((file) => ({ path: file.webkitRelativePath || file.name, file }))
    .filter(({ path }) => !isHidden(path));
}

/** To be called during the drop event. It stops looking once there are too many files to add. */
export async function droppedFiles(transfer: DataTransfer): Promise<Offered[]> {
  const entries = [...transfer.items].flatMap(
    (item) => item.webkitGetAsEntry() ?? [],
  );
  if (!entries.some((entry) => entry.isDirectory))
    return pickedFiles(transfer.files);
  const found: Offered[] = [];
  for (const entry of entries) {
    const path = entry.fullPath.slice(1);
    if (found.length > MAX_FILES_AT_ONCE) break;
    if (isHidden(path)) continue;
    if (entry.isDirectory)
      entries.push(...(await entriesOf(entry as FileSystemDirectoryEntry)));
    else found.push({ path, file: await fileOf(entry as FileSystemFileEntry) });
  }
  return found;
}

function fileOf(entry: FileSystemFileEntry): Promise<File> {
  return new Promise((resolve, reject) => entry.file(resolve, reject));
}

/** A reader gives a folder's entries a batch at a time. */
async function entriesOf(
  folder: FileSystemDirectoryEntry,
): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) break;
    entries.push(...batch);
  }
  return entries;
}
