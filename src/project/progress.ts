import * as v from "valibot";
import {
  idsIn,
  keyOf,
  readEntry,
  writeEntry,
  type EntryFormat,
} from "../stored/entries";
import type { LessonPlace } from "./place";
import type { Program } from "./program";
import { keptProgramSchema } from "./stored-program";

// Each fact about a lesson is an entry of its own, so a tab never writes over what another learnt.

export const PROGRESS_PREFIX = keyOf("progress");

const factSchema = v.union([
  v.object({ lesson: v.string(), prediction: v.nullable(v.string()) }),
  v.object({ lesson: v.string(), isSolved: v.literal(true) }),
]);
export type Fact = v.InferOutput<typeof factSchema>;

const FACT: EntryFormat<Fact> = { name: "progress", schema: factSchema };
const EDITS: EntryFormat<{ program: Program }> = {
  name: "lesson-edits",
  schema: v.object({ program: keptProgramSchema }),
};

export interface LessonProgress {
  /** The last choice. Null if the learner only ever skipped the question. */
  prediction?: string | null;
  isSolved?: boolean;
}

/** By lesson id. */
export type Progress = ReadonlyMap<string, LessonProgress>;

export function withFact(progress: Progress, fact: Fact): Progress {
  const { lesson, ...learnt } = fact;
  return new Map(progress).set(lesson, { ...progress.get(lesson), ...learnt });
}

/** Throws when the storage is full or blocked. */
export function saveFact(storage: Storage, fact: Fact): void {
  const kind = "isSolved" in fact ? "solved" : "prediction";
  writeEntry(storage, FACT, `${fact.lesson}.${kind}`, fact);
}

/** Adds the stored facts to those known. An entry that cannot be read is passed over. */
export function loadProgress(
  storage: Storage,
  known: Progress = new Map(),
): Progress {
  return idsIn(storage, "progress")
    .flatMap((id) => readEntry(storage, FACT, id) ?? [])
    .reduce(withFact, known);
}

const editsId = ({ lesson, step, language }: LessonPlace): string =>
  `${lesson}.${step}.${language}`;

/** Without a program, it forgets the edits. Throws when the storage is full or blocked. */
export function saveEdits(
  storage: Storage,
  place: LessonPlace,
  program?: Program,
): void {
  writeEntry(storage, EDITS, editsId(place), program && { program });
}

export function loadEdits(
  storage: Storage,
  place: LessonPlace,
): Program | undefined {
  return readEntry(storage, EDITS, editsId(place))?.program;
}
