import type { CompiledProgram, LanguageId } from "../../lang/language";
import type { RunEvent, RunRequest } from "../protocol";

export type BrowserFiles = {
  name: string;
  content: Blob;
  reading?: { encoding: string };
}[];

/** A language has a script for its compiler, and one for its driver and executors. */
export type ScriptKind = "compiler" | "worker";

/** These go through the port that comes with the page's one message to the frame's window. */
export type ToFrame =
  /** Comes before the first run that needs it. */
  | { type: "script"; language: LanguageId; kind: ScriptKind; text: string }
  /** With `compiled`, it needs no compiler. */
  | {
      type: "run";
      run: number;
      request: RunRequest;
      files: BrowserFiles;
      compiled?: CompiledProgram;
    }
  | { type: "stop" }
  | { type: "ping" };

export type FromFrame = { run: number; event: RunEvent } | "pong";
