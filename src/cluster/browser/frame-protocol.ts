import type { LanguageId } from "../../lang/language";
import type { RunEvent, RunRequest } from "../protocol";

export type BrowserFiles = {
  name: string;
  content: Blob;
  reading?: { encoding: string };
}[];

/** The text of a language's two kinds of worker. */
export interface LanguageScripts {
  compiler: string;
  worker: string;
}

/** These go through the port that comes with the page's one message to the frame's window. */
export type ToFrame =
  /** Comes before the first run in that language. */
  | { type: "language"; language: LanguageId; scripts: LanguageScripts }
  | { type: "run"; run: number; request: RunRequest; files: BrowserFiles }
  | { type: "stop" }
  | { type: "ping" };

export type FromFrame = { run: number; event: RunEvent } | "pong";
