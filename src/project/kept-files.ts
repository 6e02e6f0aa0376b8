import {
  createStore,
  get,
  promisifyRequest,
  update,
  values,
  type UseStore,
} from "idb-keyval";
import { isNewer, load, stamp } from "../stored/formats";
import { GUEST_FILES } from "./guest";
import { restoreFile, storeFile, type InputFile } from "./input-files";

// Each file is one entry of IndexedDB, under its name. These reject if that is full or blocked.

let store: UseStore | undefined;
const database = (): UseStore =>
  (store ??= createStore("shuffleboard", "files"));

/** Puts `files` in the place of some files and folders: all at once, or else not at all. */
export async function keepInstead(
  roots: string[],
  files: InputFile[],
): Promise<void> {
  await database()("readwrite", (entries) => {
    try {
      for (const root of roots) {
        entries.delete(root);
        // "0" is the character after the slash.
        entries.delete(IDBKeyRange.bound(`${root}/`, `${root}0`, false, true));
      }
      for (const file of files) entries.put(storeFile(file), file.name);
    } catch (error) {
      entries.transaction.abort();
      throw error;
    }
    return promisifyRequest(entries.transaction);
  });
}

/** An entry that cannot be read is counted, and left as it is. */
export async function keptFiles(): Promise<{
  files: InputFile[];
  unread: number;
}> {
  const entries = await values<unknown>(database());
  const files = entries.flatMap((entry) => restoreFile(entry) ?? []);
  return { files, unread: entries.length - files.length };
}

let guestStore: UseStore | undefined;
const guestDatabase = (): UseStore =>
  (guestStore ??= createStore("shuffleboard.guests", "files"));

export async function keepGuestFiles(
  id: string,
  files: InputFile[],
): Promise<void> {
  await update<unknown>(
    id,
    (stored) =>
      isNewer("guest-files", stored) ? stored : stamp(GUEST_FILES, { files }),
    guestDatabase(),
  );
}

export async function keptGuestFiles(
  id: string,
): Promise<InputFile[] | undefined> {
  return load(GUEST_FILES, await get(id, guestDatabase())).value?.files;
}
