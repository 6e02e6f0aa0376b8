import type { Program } from "../../project/program";
import { isUnfinished, setUnfinished } from "../../project/unfinished-runs";

// A program that hangs, or takes the tab with it, must not run by itself on reload: its author might
// never reach the editor again. So each run marks its program, and every harmless end takes that back.

/** A run that is cut short sooner than this, from its program's first line, was not hanging. */
const FIRST_MOMENTS_MS = 1000;
/** The same for one that never got as far as its first line. */
const LOADING_MS = 20_000;

interface Watched {
  program: Program;
  wasMarked: boolean;
  /** From when on it counts as hanging. */
  due: number;
  hasEnded?: boolean;
}

let watched: Watched | undefined;

export function didNotEnd(program: Program): boolean {
  try {
    return isUnfinished(sessionStorage, program);
  } catch {
    return false;
  }
}

function mark(program: Program, isMarked: boolean): void {
  try {
    setUnfinished(sessionStorage, program, isMarked);
  } catch {
    // With storage blocked, Stop is all there is.
  }
}

/** What it returns drops this run, unless another has begun since. */
export function runBegins(program: Program): () => void {
  runDropped();
  const due = Date.now() + LOADING_MS;
  const begun = (watched = { program, wasMarked: didNotEnd(program), due });
  mark(program, true);
  return () => void (watched === begun && runDropped());
}

export function programStarts(at: number): void {
  if (watched) watched.due = Math.min(watched.due, at + FIRST_MOMENTS_MS);
}

/** The mark stays until the picture has been drawn, which could also be too much for the tab. */
export function runEnds(): void {
  const ended = watched;
  if (!ended) return;
  ended.hasEnded = true;
  requestAnimationFrame(() =>
    setTimeout(() => watched === ended && runDropped()),
  );
}

/** By Stop, or by leaving the page. */
export function runCutShort(): void {
  if (watched && !watched.hasEnded && Date.now() >= watched.due)
    watched = undefined;
  else runDropped();
}

/** It made way for another, which says nothing about it. */
export function runDropped(): void {
  if (watched) mark(watched.program, watched.wasMarked && !watched.hasEnded);
  watched = undefined;
}
