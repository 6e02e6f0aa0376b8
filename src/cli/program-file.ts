import { readFileSync } from "node:fs";
import type { LanguageId } from "../lang/language";
import { languageOfFile } from "../project/languages";
import { decodeText, TextError } from "../project/text";
import { reasonFor, UsageError } from "./usage";

/** The one program that a command's positional arguments name. */
export function readProgram(positionals: string[]): {
  path: string;
  language: LanguageId;
  source: string;
} {
  const [path, extra] = positionals;
  if (path === undefined) throw new UsageError("name the program's file");
  if (extra !== undefined)
    throw new UsageError(`give one program, not "${extra}" as well`);
  const language = languageOfFile(path);
  if (!language)
    throw new UsageError(`${path} is not a .ts, .js or .scala file`);
  try {
    return { path, language, source: decodeText(readFileSync(path)) };
  } catch (error) {
    throw new UsageError(
      `cannot read ${path}: ${error instanceof TextError ? error.message : reasonFor(error)}`,
    );
  }
}
