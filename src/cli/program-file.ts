import { readFileSync } from "node:fs";
import { asOnDisk } from "../cluster/node/disk";
import {
  encodingNamedFor,
  type EncodingChoices,
} from "../cluster/node/disk-encodings";
import { detect } from "../encoding/detect";
import {
  decodeChecked,
  nameOf,
  RAW,
  tidy,
  type Reading,
} from "../encoding/encodings";
import { TextError } from "../encoding/file-kind";
import type { LanguageId } from "../lang/language";
import { languageOfFile } from "../project/languages";
import { describeRemarks } from "./encodings";
import { reasonFor, UsageError } from "./usage";

/** The one program that a command's positional arguments name. */
export function readProgram(
  positionals: string[],
  encodings: EncodingChoices,
): { path: string; language: LanguageId; source: string } {
  const [path, extra] = positionals;
  if (path === undefined) throw new UsageError("name the program's file");
  if (extra !== undefined)
    throw new UsageError(`give one program, not "${extra}" as well`);
  const language = languageOfFile(path);
  if (!language)
    throw new UsageError(`${path} is not a .ts, .js or .scala file`);
  try {
    return { path, language, source: readSource(path, encodings) };
  } catch (error) {
    throw new UsageError(`cannot read ${path}: ${reasonFor(error)}`);
  }
}

function readSource(path: string, encodings: EncodingChoices): string {
  const bytes = readFileSync(asOnDisk(path));
  const { encoding, basis } = readingOf(path, bytes, encodings);
  const { text, isDamaged } = decodeChecked(bytes, encoding);
  if (isDamaged)
    throw new TextError(
      `some of it is not ${nameOf(encoding)}. Name its encoding with --encoding ${path}=ENCODING`,
    );
  if (basis !== "valid" && encoding !== "utf-8")
    console.error(describeRemarks([{ path, encoding, kind: basis }])[0]);
  return tidy(text);
}

/** A choice for all files is most often meant for the data, so it only takes the place of a guess. */
function readingOf(
  path: string,
  bytes: Uint8Array,
  encodings: EncodingChoices,
): Reading {
  const named = encodingNamedFor(path, {
    directory: ".",
    mounts: [],
    encodings,
  });
  if (named) return { encoding: named, basis: "choice" };
  const found = detect(bytes);
  const { all = RAW } = encodings;
  return found.basis === "guess" && all !== RAW
    ? { encoding: all, basis: "choice" }
    : found;
}
