import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { readFolder, type Folder } from "./folder";
import { PROGRAMS_FOLDER, type Outcome } from "./recording";

/** What Spark or our engine is given to run. */
export interface Program {
  fileName: string;
  source: string;
  /** What its working folder holds at the start. */
  files: Folder;
}

export interface Run extends Outcome {
  /** What the working folder holds at the end. */
  files: Folder;
}

const DATA = readFolder(PROGRAMS_FOLDER, "data");

/** A program first, then its TypeScript twin if it has one. */
export function loadVersions(folder: string, name: string): Program[] {
  return [`${name}.scala`, `${name}.ts`]
    .filter((fileName) => existsSync(path.join(folder, fileName)))
    .map((fileName) => {
      const source = readFileSync(path.join(folder, fileName), "utf8");
      // Most programs read no file, and copying `data/` for them would take longer than they do.
      return { fileName, source, files: source.includes("data") ? DATA : {} };
    });
}
