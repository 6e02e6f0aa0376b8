import { closeSync, fstatSync, openSync, readSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { canonicalName, type FileSystem } from "../../engine/files/file-system";

export interface NodeFiles {
  /** What relative paths start from. */
  directory: string;
  /** Names that a program may use for files that lie elsewhere. */
  mounts: { name: string; path: string }[];
}

const REMOTE = /^(?!file:)[a-z][a-z\d+.-]+:\//i;

/** The real disk, with the mounted names in front of it. */
export function disk({ directory, mounts }: NodeFiles): FileSystem {
  const mounted = (name: string) =>
    mounts.findLast((mount) => mount.name === name) ??
    mounts.findLast(
      (mount) => canonicalName(mount.name) === canonicalName(name),
    );
  const onDisk = (name: string) =>
    resolve(
      directory,
      mounted(name)?.path ?? name.replace(/^file:(\/\/)?/, ""),
    );

  return {
    stat(name) {
      if (REMOTE.test(name) && !mounted(name)) return undefined;
      try {
        const stats = statSync(onDisk(name));
        return { size: stats.size, isFolder: stats.isDirectory() };
      } catch {
        return undefined;
      }
    },
    read(name, start, end) {
      const file = openSync(onDisk(name), "r");
      try {
        const bytes = new Uint8Array(
          Math.max(0, Math.min(end, fstatSync(file).size) - start),
        );
        return bytes.subarray(0, readSync(file, bytes, 0, bytes.length, start));
      } finally {
        closeSync(file);
      }
    },
    qualify: (name) => (REMOTE.test(name) ? name : `file:${onDisk(name)}`),
    missingFileAdvice: () =>
      "Check the path, or give a file that name with --file NAME=PATH.",
  };
}
