import { blobSource, chunksOf, type Source } from "../../spark/event-log/bytes";
import { contentsOf } from "../../spark/event-log/contents";
import { findLogs, obviousLog } from "../../spark/event-log/find-logs";
import { CutOff, LogError } from "../../spark/event-log/log-error";
import { readLog } from "../../spark/event-log/read";
import {
  decodeTraceFile,
  TraceFileError,
  type TraceFile,
} from "../../trace/trace-file";
import type { ReadEvent, ReadRequest } from "./protocol";

const BATCH_TASKS = 1000;
/** A browser's longest string is a little over this. */
const LONGEST_TRACE = 500e6;

/** Reads a trace file or a log, and ends with a `read` or a `refused`. */
export async function readFiles(
  { offered, log: wanted }: ReadRequest,
  send: (event: ReadEvent) => void,
): Promise<void> {
  const sources = offered.map(({ path, file }) => blobSource(path, file));
  let isRecognised = false;
  const recognise = () => {
    isRecognised = true;
    send({ type: "progress", progress: { share: 0, tasks: 0 } });
  };
  const deliver = (
    { trace, ...rest }: TraceFile,
    logs: string[],
    log: number,
  ) => {
    for (let at = 0; trace && at < trace.tasks.length; at += BATCH_TASKS)
      send({ type: "tasks", tasks: trace.tasks.slice(at, at + BATCH_TASKS) });
    const file = { ...rest, trace: trace && { ...trace, tasks: [] } };
    send({ type: "read", file, logs, log });
  };
  try {
    const traceFile =
      sources.length === 1 && (await traceFileIn(sources[0], recognise));
    if (traceFile) return deliver(traceFile, [], 0);
    const logs = await findLogs(sources);
    recognise();
    const log = wanted ?? logs.indexOf(obviousLog(logs) ?? logs[0]);
    const trace = await readLog(logs[log], (progress) =>
      send({ type: "progress", progress }),
    );
    deliver(
      { trace },
      logs.map(({ name }) => name),
      log,
    );
  } catch (error) {
    send({ type: "refused", why: reasonFor(error), isRecognised });
  }
}

async function traceFileIn(
  source: Source,
  recognise: () => void,
): Promise<TraceFile | undefined> {
  const { kind, chunks } = await contentsOf(chunksOf(source));
  if (kind !== "trace") return undefined;
  recognise();
  const decoder = new TextDecoder();
  let text = "";
  try {
    for await (const chunk of chunks) {
      text += decoder.decode(chunk, { stream: true });
      if (text.length > LONGEST_TRACE)
        throw new TraceFileError("this trace file is over 500 MB");
    }
  } catch (error) {
    // The text says so better.
    if (!(error instanceof CutOff)) throw error;
  }
  return decodeTraceFile(text);
}

function reasonFor(error: unknown): string {
  if (error instanceof LogError || error instanceof TraceFileError)
    return error.message;
  // A browser refuses a file that has changed since it was chosen.
  if (error instanceof DOMException)
    return "it could not be read. If Spark is still writing it, open a copy";
  throw error;
}
