import * as v from "valibot";
import { readEntry, writeEntry, type EntryFormat } from "../stored/entries";
import { checksum } from "./checksum";
import type { Program } from "./program";
import { codesOf } from "./variants";

// The programs whose last run in this tab never came to its end.

const MOST = 20;
const ID = "runs";
const UNFINISHED: EntryFormat<{ programs: string[] }> = {
  name: "unfinished-runs",
  schema: v.object({ programs: v.array(v.string()) }),
};

function markOf(program: Program): string {
  const { A, B } = codesOf(program);
  return checksum(program.language, A, B);
}

const marksIn = (storage: Storage): string[] =>
  readEntry(storage, UNFINISHED, ID)?.programs ?? [];

export function isUnfinished(storage: Storage, program: Program): boolean {
  return marksIn(storage).includes(markOf(program));
}

export function setUnfinished(
  storage: Storage,
  program: Program,
  isSo: boolean,
): void {
  const mark = markOf(program);
  const others = marksIn(storage).filter((each) => each !== mark);
  const programs = isSo ? [...others, mark].slice(-MOST) : others;
  writeEntry(storage, UNFINISHED, ID, { programs });
}
