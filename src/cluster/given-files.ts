import { canonicalName, type FileSystem } from "../engine/files/file-system";

export interface GivenFile {
  name: string;
  size: number;
  read(start: number, end: number): Uint8Array;
}

/** A file system of just these files. */
export function givenFiles(files: GivenFile[]): FileSystem {
  const byName = new Map(files.map((file) => [canonicalName(file.name), file]));
  const names = files.map(({ name }) => JSON.stringify(name)).join(", ");
  return {
    stat(path) {
      const file = byName.get(canonicalName(path));
      return file && { size: file.size, isFolder: false };
    },
    read: (path, start, end) =>
      byName.get(canonicalName(path))!.read(start, end),
    qualify: (path) => path,
    missingFileAdvice: () =>
      files.length === 0
        ? "Drop a text file on the page, or add one under Files. Links do not carry files."
        : `The files here are ${names}. Drop another on the page to add it.`,
  };
}
