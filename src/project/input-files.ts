import * as v from "valibot";
import { encodingCalled, type Reading } from "../encoding/encodings";
import { load, stamp, type Format } from "../stored/formats";
import { parentOf, rootOf } from "./folders";

/** A file that programs can read: text, gzipped text or a sequence file. `importFile` makes one. */
export interface InputFile {
  /** With its path, if it came in a folder. */
  name: string;
  /** Its bytes as they came, so that it can be read again in another encoding. */
  content: Blob;
  /** Absent for a sequence file. `isDamaged` if some bytes mean nothing in that encoding. */
  reading?: Reading & { isDamaged: boolean };
}

export const MAX_FILE_BYTES = 100_000_000;
export const MAX_FILES_AT_ONCE = 1000;

export const readingSchema = v.object({
  encoding: v.pipe(
    v.string(),
    v.check((label) => encodingCalled(label) === label),
  ),
  basis: v.picklist(["mark", "valid", "guess", "choice"]),
  isDamaged: v.boolean(),
});

export const fileSchema = v.object({
  name: v.string(),
  content: v.blob(),
  reading: v.optional(readingSchema),
});

const INPUT_FILE: Format<InputFile> = {
  name: "input-file",
  schema: fileSchema,
};

export const storeFile = (file: InputFile): object => stamp(INPUT_FILE, file);

/** Undefined for an entry that is damaged, or from a later version. */
export function restoreFile(entry: unknown): InputFile | undefined {
  return load(INPUT_FILE, entry).value;
}

/** Why a user cannot give a file this name, beside these others. */
export function faultOfName(
  name: string,
  others: InputFile[],
  isGzip = false,
): string | undefined {
  if (name === "") return "Give it a name.";
  if (/[/\\]/.test(name)) return "A name cannot hold a slash.";
  if (/^[_.]/.test(name))
    return "Spark skips names that start with _ or a dot.";
  if (name.endsWith(".gz") !== isGzip)
    return "Spark unpacks a file if, and only if, its name ends in .gz.";
  if (others.some((other) => rootOf(other.name) === name))
    return `${name} is taken.`;
}

/** The first of `data.txt`, `data-2.txt` and so on that is free. */
export function freeName(others: InputFile[]): string {
  for (let count = 1; ; count++) {
    const name = count === 1 ? "data.txt" : `data-${count}.txt`;
    if (!faultOfName(name, others)) return name;
  }
}

/** What `textFile` reads the text of one file, or of one folder, by. Undefined if there is none. */
export function wordsPathOf(files: InputFile[]): string | undefined {
  if (files.some(({ reading }) => !reading)) return undefined;
  // Spark does not look into a folder's folders, so each is named.
  const paths = files.map(({ name }) => parentOf(name) || name);
  const folders = [...new Set(paths)].sort();
  const holdsFolder = (path: string) =>
    folders.some((other) => other.startsWith(`${path}/`));
  const listed = files.map(({ name }, index) =>
    holdsFolder(paths[index]) ? name : paths[index],
  );
  return [...new Set(listed)].sort().map(asPattern).join(",");
}

/** To Spark a path is a list of patterns. A comma or a brace can be matched only by a wildcard. */
function asPattern(path: string): string {
  return path.replace(/[*?[\\]/g, "\\$&").replace(/[,{}]/g, "?");
}
