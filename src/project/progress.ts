import * as v from "valibot";
import type { LessonPlace } from "./place";
import type { Program } from "./program";
import { restoreProgram, storeProgram } from "./stored-program";

// Each fact about a lesson is an entry of its own, so a tab never writes over what another learnt.
// A change to an entry's form needs a new version, and a fixture of the old one.

const VERSION = 1;
export const PROGRESS_PREFIX = "shuffleboard.progress.";
const EDITS_PREFIX = "shuffleboard.lesson.";

const factSchema = v.union([
  v.object({ lesson: v.string(), prediction: v.nullable(v.string()) }),
  v.object({ lesson: v.string(), isSolved: v.literal(true) }),
]);
export type Fact = v.InferOutput<typeof factSchema>;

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
  const key = `${PROGRESS_PREFIX}${fact.lesson}.${kind}`;
  const isNewer = Number(read(storage, key)?.version) > VERSION;
  if (!isNewer)
    storage.setItem(key, JSON.stringify({ version: VERSION, ...fact }));
}

/** Adds the stored facts to those known. An entry that cannot be read is passed over. */
export function loadProgress(
  storage: Storage,
  known: Progress = new Map(),
): Progress {
  return Array.from({ length: storage.length }, (_, at) => storage.key(at)!)
    .filter((key) => key.startsWith(PROGRESS_PREFIX))
    .map((key) => read(storage, key))
    .filter((entry) => entry?.version === VERSION)
    .map((entry) => v.safeParse(factSchema, entry))
    .flatMap((checked) => (checked.success ? checked.output : []))
    .reduce(withFact, known);
}

const editsKey = ({ lesson, step, language }: LessonPlace): string =>
  `${EDITS_PREFIX}${lesson}.${step}.${language}`;

/** Without a program, it forgets the edits. Throws when the storage is full or blocked. */
export function saveEdits(
  storage: Storage,
  place: LessonPlace,
  program?: Program,
): void {
  if (!program) return storage.removeItem(editsKey(place));
  storage.setItem(editsKey(place), JSON.stringify(storeProgram(program)));
}

export function loadEdits(
  storage: Storage,
  place: LessonPlace,
): Program | undefined {
  const restored = restoreProgram(read(storage, editsKey(place)));
  return "program" in restored ? restored.program : undefined;
}

function read(storage: Storage, key: string): { version?: unknown } | null {
  try {
    return JSON.parse(storage.getItem(key) ?? "null");
  } catch {
    return null;
  }
}
