import type { RunEvent, RunRequest } from "../protocol";

export type BrowserFiles = { name: string; content: Blob }[];

/** The page's first message to the frame. The rest go through the port that comes with it. */
export interface Handshake {
  workerScript: string;
}

export type ToFrame =
  | { type: "run"; run: number; request: RunRequest; files: BrowserFiles }
  | { type: "stop" };

export interface FromFrame {
  run: number;
  event: RunEvent;
}
