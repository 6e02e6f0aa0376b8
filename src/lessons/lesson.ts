import type { LanguageId, Settings, Twins } from "../project/program";
import type { Goal } from "./goals";

/** Replaces text that occurs exactly once in a program. */
export type Swap = [from: string, to: string];
/** One swap for both languages, or one for each. */
export type Edit = Swap | Record<LanguageId, Swap>;

/** The picture that a step opens on. Without one it is Data flow. */
export type LessonView = "Shuffles" | "Lineage" | "Executors" | "Compare";

/** In all of a lesson's prose, backticks mark code. */
export interface Lesson {
  id: string;
  title: string;
  text: string;
  program: Twins;
  settings?: Partial<Settings>;
  view?: LessonView;
  question: Question;
  challenge: Challenge;
}

/** It asks about a change that has not run yet, so the picture cannot give the answer away. */
export interface Question {
  text: string;
  change: Edit[];
  settings?: Partial<Settings>;
  choices: string[];
  answer: string;
  why: string;
  view?: LessonView;
}

export interface Challenge {
  text: string;
  /** Edits to the lesson's program, or another program. */
  start: Edit[] | Twins;
  settings?: Partial<Settings>;
  view?: LessonView;
  /** The lines that the driver must print. A word before a colon is a label; the rest are results. */
  prints: string[];
  isOrdered?: boolean;
  /** How many input records the results must be computed from, at least. */
  inputs: number;
  /** A change to the data that changes the answer. A program that passes must follow it. */
  otherData: Swap;
  goals: Goal[];
  hint: string;
  /** Edits to the start. */
  solution: Edit[];
  /** Why the solution works. */
  why: string;
}
