/** The files that a program may read. The driver and every executor see the same ones. */
export interface FileSystem {
  stat(path: string): { size: number; isFolder: boolean } | undefined;
  /** The bytes from `start` up to `end`, or to the file's end if that comes first. */
  read(path: string, start: number, end: number): Uint8Array;
  /** The path as Spark would write it in an error. */
  qualify(path: string): string;
  /** What to do about a missing file here. */
  missingFileAdvice(): string;
}

/** `hdfs:///data/x`, `file:/data/x` and `/data/x` name the same given file. */
export function canonicalName(path: string): string {
  const bare = path.replace(/^[a-z][a-z\d+.-]+:(\/\/[^/]*)?(?=\/)/i, "");
  return bare
    .split("/")
    .filter((part) => part !== "" && part !== ".")
    .join("/");
}
