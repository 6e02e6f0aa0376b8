import { RAW } from "../encoding/encodings";
import {
  canonicalName,
  SCHEME,
  type FileSystem,
} from "../engine/files/file-system";
import { NamedFiles, type NamedFile } from "../engine/files/named-files";
import { TextFiles } from "./text-files";

const NAMES_IN_ADVICE = 8;

/** One without an encoding is read as Spark reads it. */
type GivenFile = NamedFile & { encoding?: string };

/** A file system of just these files. Relative paths start at its root. `onUse` hears of each file that is looked at. */
export function givenFiles(
  files: GivenFile[],
  onUse?: (name: string) => void,
): FileSystem {
  const names = files
    .slice(0, NAMES_IN_ADVICE)
    .map(({ name }) => JSON.stringify(name));
  if (files.length > NAMES_IN_ADVICE) names.push("and more");
  const nothing: FileSystem = {
    stat: () => undefined,
    list: () => [],
    read: () => new Uint8Array(),
    qualify: (path) =>
      SCHEME.test(path) && !path.startsWith("file:")
        ? path
        : `file:/${canonicalName(path)}`,
    missingFileAdvice: () =>
      files.length === 0
        ? "Drop a text file on the page, or add one under Files."
        : `The files here are ${names.join(", ")}. Drop another on the page to add it.`,
  };
  const encodings = new Map(
    files.map(({ name, encoding }) => [canonicalName(name), encoding]),
  );
  const watched = files.map((file) => ({
    ...file,
    // Whatever reads a file, or only cuts it into partitions, first asks for its size.
    get size() {
      onUse?.(file.name);
      return file.size;
    },
  }));
  return new TextFiles(new NamedFiles(nothing, watched), {
    of: (path) => encodings.get(canonicalName(path)) ?? RAW,
  });
}
