import { closeSync, openSync, writeFileSync } from "node:fs";
import { report } from "../trace/report";
import type { Trace } from "../trace/trace";
import { encodeTraceFile, type TraceFile } from "../trace/trace-file";
import { reasonFor, UsageError } from "./usage";

// What `--report`, `--trace` and `--project` write.

/** For finding out before a long run. Appending leaves an earlier file whole until then. */
export function checkWritable(path: string | undefined): void {
  if (path !== undefined) writing(path, () => closeSync(openSync(path, "a")));
}

/** A program that never started has no trace, and so no jobs. */
export function reportJson(trace: Trace | undefined): string {
  const jobs = trace ? report(trace) : { version: 1, jobs: [] };
  return `${JSON.stringify(jobs, null, 2)}\n`;
}

export function writeReport(path: string, trace: Trace | undefined): void {
  writing(path, () => writeFileSync(path, reportJson(trace)));
}

export function writeTrace(path: string, file: TraceFile): void {
  writing(path, () => writeFileSync(path, encodeTraceFile(file)));
}

export function writeBytes(path: string, bytes: Uint8Array): void {
  writing(path, () => writeFileSync(path, bytes));
}

function writing(path: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    throw new UsageError(`cannot write ${path}: ${reasonFor(error)}`);
  }
}
