import {
  closeSync,
  existsSync,
  fstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readSync,
  realpathSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { EngineError } from "../../engine/errors";
import {
  childPath,
  type FileSystem,
  type SavedFile,
} from "../../engine/files/file-system";
import {
  inMemory,
  NamedFiles,
  type NamedFile,
} from "../../engine/files/named-files";
import type { EncodingChoices } from "./disk-encodings";

export interface NodeFiles {
  /** What relative paths start from. */
  directory: string;
  /** Names that a program may use for files and folders that lie elsewhere. */
  mounts: { name: string; path: string }[];
  /** Without it, what a program saves lasts only for the run. */
  writable?: boolean;
  /** Files that are on no disk. */
  held?: SavedFile[];
  encodings?: EncodingChoices;
}

const REMOTE = /^(?!file:)[a-z][a-z\d+.-]+:\//i;

/** The real disk, with the mounted names in front of it. */
export function disk({
  directory,
  mounts,
  writable,
  held = [],
}: NodeFiles): FileSystem {
  const onDisk = (name: string) =>
    asOnDisk(resolve(directory, name.replace(/^file:(\/\/)?/, "")));
  const real: FileSystem = {
    stat(name) {
      if (REMOTE.test(name)) return undefined;
      try {
        const stats = statSync(onDisk(name));
        return { size: stats.size, isFolder: stats.isDirectory() };
      } catch {
        return undefined;
      }
    },
    list: (name) => orIOException(() => readdirSync(onDisk(name))),
    read: (name, start, end) =>
      orIOException(() => readRange(onDisk(name), start, end)),
    qualify: (name) => (REMOTE.test(name) ? name : `file:${onDisk(name)}`),
    missingFileAdvice: () =>
      "Check the path, or give a file that name with --file NAME=PATH.",
    save(folder, files) {
      if (!writable || REMOTE.test(folder)) return false;
      orIOException(() => writeFolder(onDisk(folder), files));
      return true;
    },
  };
  return new NamedFiles(real, [
    ...held.map(inMemory),
    ...mounts.flatMap(({ name, path }) => mounted(name, onDisk(path))),
  ]);
}

/** A name that came from a Mac may spell é or が as two characters, where a keyboard types one. */
export function asOnDisk(path: string): string {
  if (!/\P{ASCII}/u.test(path) || existsSync(path)) return path;
  const [folder, name] = [asOnDisk(dirname(path)), basename(path)];
  const isSame = (other: string) => other.normalize() === name.normalize();
  try {
    return join(folder, readdirSync(folder).find(isSame) ?? name);
  } catch {
    return join(folder, name);
  }
}

/** The files at a path. A link back to a folder that holds it is left out. */
export function mounted(
  name: string,
  path: string,
  above: string[] = [],
): NamedFile[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) {
    const real = realpathSync(path);
    if (above.includes(real)) return [];
    return readdirSync(path).flatMap((child) =>
      mounted(childPath(name, child), join(path, child), [...above, real]),
    );
  }
  return stats
    ? [
        {
          name,
          size: stats.size,
          read: (start, end) => readRange(path, start, end),
        },
      ]
    : [];
}

function readRange(path: string, start: number, end: number): Uint8Array {
  const file = openSync(path, "r");
  try {
    const bytes = new Uint8Array(
      Math.max(0, Math.min(end, fstatSync(file).size) - start),
    );
    return bytes.subarray(0, readSync(file, bytes, 0, bytes.length, start));
  } finally {
    closeSync(file);
  }
}

function writeFolder(folder: string, files: SavedFile[]): void {
  mkdirSync(dirname(folder), { recursive: true });
  // This fails if the folder has appeared since it was checked for.
  mkdirSync(folder);
  for (const { name, bytes } of files) writeFileSync(join(folder, name), bytes);
}

function orIOException<T>(attempt: () => T): T {
  try {
    return attempt();
  } catch (error) {
    throw new EngineError("IOException", (error as Error).message);
  }
}
