import type { ExecutorMessage } from "../engine/executor/messages";
import type { SavedFile } from "../engine/files/file-system";
import type { DriverSettings } from "../engine/spark-context";
import type { Progress } from "../engine/scheduler/progress";
import type {
  CompiledProgram,
  EchoedValue,
  LanguageId,
} from "../lang/language";
import type { Problem } from "../trace/problem";
import type { TaskRecord, Trace } from "../trace/trace";

/**
 * A cluster is a *driver* and its *executors*, each on a worker, around a *hub* that never
 * blocks: the sandboxed frame in a browser, a child process in Node. Everything passes through
 * the hub. The driver blocks while a job runs, so it gets outcomes through a shared `Mailbox`.
 */

export const MAX_EXECUTORS = 8;

export interface RunRequest extends DriverSettings {
  language: LanguageId;
  executors: number;
  seed: number;
  /** Characters of output to pass on; the rest is dropped, with an `outputCut` event. */
  outputLimit?: number;
}

export type RunEvent =
  | { type: "output"; text: string }
  | { type: "outputCut" }
  /** In the page: the program is compiled, and the driver begins on it, at this `Date.now()`. */
  | { type: "started"; at: number }
  /** In the page: the program has looked at this one of the files that it was given. */
  | { type: "fileUsed"; name: string }
  /** The first of the coming trace's tasks. `Sandbox` puts them back in it. */
  | { type: "tasks"; tasks: TaskRecord[] }
  | { type: "progress"; progress: Progress }
  /** No trace means that the program never started. */
  | {
      type: "finished";
      trace?: Trace;
      problem?: Problem;
      values?: EchoedValue[];
      /** What the program saved and no disk holds, by whole path. */
      saved?: SavedFile[];
    };

/** `Files` is whatever the host's workers build their file system from. */
export type ToWorker<Files> =
  /** Without a mailbox, the driver runs the executors itself. */
  | {
      type: "drive";
      request: RunRequest;
      program: CompiledProgram;
      files: Files;
      mailbox?: SharedArrayBuffer;
    }
  | {
      type: "execute";
      executor: number;
      program: CompiledProgram;
      seed: number;
      memory?: number;
      files: Files;
    }
  | { type: "deliver"; message: ExecutorMessage };

export type ToHub =
  | { type: "event"; event: RunEvent }
  /** The driver has loaded the program, so the executors can too. */
  | { type: "loaded" }
  | { type: "route"; to: number; message: ExecutorMessage }
  | { type: "replace"; executor: number }
  /** An executor's packed `Reply`. */
  | { type: "reply"; bytes: Uint8Array<ArrayBuffer> }
  /** The driver is waiting for the mailbox to be filled. */
  | { type: "waiting" };
