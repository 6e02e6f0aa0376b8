import type { ReadProgress } from "../../spark/event-log/read";
import type { TaskRecord } from "../../trace/trace";
import type { TraceFile } from "../../trace/trace-file";
import type { Offered } from "../dropped-files";

/** A worker serves one request. */
export interface ReadRequest {
  offered: Offered[];
  /** The place of one among the logs that the files hold. */
  log?: number;
}

export type ReadEvent =
  | { type: "progress"; progress: ReadProgress }
  /** The first of the coming trace's tasks, sent ahead so that no one message holds the page up. */
  | { type: "tasks"; tasks: TaskRecord[] }
  | { type: "read"; file: TraceFile; logs: string[]; log: number }
  /** `isRecognised` if it is a log or a trace file, but a broken one. */
  | { type: "refused"; why: string; isRecognised: boolean };
