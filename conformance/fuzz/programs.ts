import { readdirSync, readFileSync } from "node:fs";
import type { LanguageId } from "../../src/lang/language";
import { EXAMPLES } from "../../src/project/examples";
import { PROGRAMS_FOLDER } from "../recording";

/** The sources to damage: the short conformance programs, and the page's examples. */
export const programs = (language: LanguageId): string[] =>
  readdirSync(PROGRAMS_FOLDER)
    .filter((name) => name.endsWith(`.${language}`))
    .map((name) => readFileSync(`${PROGRAMS_FOLDER}/${name}`, "utf8"))
    .filter((source) => source.length < 2500)
    .concat(EXAMPLES.map(({ code }) => code[language]));
