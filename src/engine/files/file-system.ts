/** The files that a program may read. The driver and every executor see the same ones. */
export interface FileSystem {
  stat(path: string): { size: number; isFolder: boolean } | undefined;
  /** The names in a folder, in any order. */
  list(path: string): string[];
  /** The bytes from `start` up to `end`, or to the file's end if that comes first. */
  read(path: string, start: number, end: number): Uint8Array;
  /** The path as Spark would write it in an error. */
  qualify(path: string): string;
  /** What to do about a missing file here. */
  missingFileAdvice(): string;
  /** Makes a new folder of files. False if this file system keeps nothing at that path. */
  save?(folder: string, files: SavedFile[]): boolean;
}

export interface SavedFile {
  name: string;
  bytes: Uint8Array;
}

export const SCHEME = /^[a-z][a-z\d+.-]+:(\/\/[^/]*)?(?=\/)/i;

/** `hdfs:///data/x`, `file:/data/x` and `/data/x` name the same given file. */
export function canonicalName(path: string): string {
  const parts: string[] = [];
  for (const part of path.replace(SCHEME, "").split("/")) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  return parts.join("/");
}

export function childPath(folder: string, name: string): string {
  return folder === "" || folder.endsWith("/")
    ? folder + name
    : `${folder}/${name}`;
}
