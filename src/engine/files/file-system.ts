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
  /** How to read a file as text, where that is not simply Spark's way. */
  asText?(path: string): TextFile | undefined;
}

/** A file as the readers of text see it. Splits are cut from these bytes. */
export interface TextFile {
  size: number;
  read(start: number, end: number): Uint8Array;
  /** The text of some lines, once unpacked, or of the file as one value if `isWhole`. */
  decode(bytes: Uint8Array, isWhole: boolean): string;
}

/** Spark takes every file for UTF-8, and replaces what is not. */
export function textFileAt(files: FileSystem, path: string): TextFile {
  return (
    files.asText?.(path) ?? {
      size: files.stat(path)!.size,
      read: (start, end) => files.read(path, start, end),
      decode: (bytes) =>
        new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes),
    }
  );
}

export interface SavedFile {
  name: string;
  bytes: Uint8Array;
}

export const SCHEME = /^[a-z][a-z\d+.-]+:(\/\/[^/]*)?(?=\/)/i;

/** `hdfs:///data/x`, `file:/data/x` and `/data/x` name the same given file, however its accents are composed. */
export function canonicalName(path: string): string {
  const parts: string[] = [];
  for (const part of path.normalize().replace(SCHEME, "").split("/")) {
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
