import { open, readdir, readFile, stat } from "node:fs/promises";
import { basename, join, resolve } from "node:path";
import { blobSource, type Source } from "../spark/event-log/bytes";
import {
  attemptOf,
  findLogs,
  obviousLog,
  type Log,
} from "../spark/event-log/find-logs";
import { LogError } from "../spark/event-log/log-error";
import { readLog } from "../spark/event-log/read";
import type { LoggedTrace } from "../trace/logged";

/** A folder of logs has rolling logs' folders in it, and nothing deeper. */
const DEEPEST = 2;
const MOST_NAMED = 5;

/**
 * Reads the event log at a path: a file, a zip, a rolling log's folder, or a folder with one log.
 * Of several attempts it reads the last, unless one is named. It throws a `LogError` for what is
 * not a log, and Node's own error for what cannot be read.
 */
export async function readEventLogAt(
  path: string,
  attempt?: string,
): Promise<LoggedTrace> {
  const logs = await findLogs(await sourcesAt(path));
  const last = obviousLog(logs);
  if (!last) {
    const names = logs.slice(0, MOST_NAMED).map(({ name }) => name);
    const more = logs.length > MOST_NAMED ? ", …" : "";
    throw new LogError(
      `it holds ${logs.length} logs (${names.join(", ")}${more}). Name one of them`,
    );
  }
  const log = attempt === undefined ? last : attemptAmong(logs, attempt);
  const trace = await readLog(log);
  if (logs.length > 1 && attempt === undefined)
    trace.log.caveats.push(
      `This is attempt ${attemptOf(log)}, the last of ${logs.length}. --attempt chooses another.`,
    );
  return trace;
}

function attemptAmong(logs: Log[], attempt: string): Log {
  const log = logs.find((each) => attemptOf(each) === attempt);
  if (log) return log;
  const names = logs.map(({ name }) => name).join(", ");
  throw new LogError(`it holds no attempt ${attempt}, only ${names}`);
}

async function sourcesAt(path: string): Promise<Source[]> {
  const stats = await stat(path);
  const name = basename(resolve(path));
  if (stats.isDirectory()) return sourcesIn(path, `${name}/`, 1);
  if (stats.isFile()) return [fileSource(path, name, stats.size)];
  // A pipe can be read only once.
  return [blobSource(name, new Blob([await readFile(path)]))];
}

async function sourcesIn(folder: string, prefix: string, depth: number) {
  const sources: Source[] = [];
  for (const name of (await readdir(folder)).sort()) {
    const path = join(folder, name);
    // A link may lead nowhere.
    const stats = await stat(path).catch(() => undefined);
    if (stats?.isFile())
      sources.push(fileSource(path, prefix + name, stats.size));
    else if (stats?.isDirectory() && depth < DEEPEST)
      sources.push(...(await sourcesIn(path, `${prefix}${name}/`, depth + 1)));
  }
  return sources;
}

/** A log that is still being written is read as far as it went when it was found. */
function fileSource(path: string, name: string, size: number): Source {
  return {
    path: name,
    size,
    async read(start, end) {
      const file = await open(path);
      try {
        const bytes = new Uint8Array(end - start);
        const { bytesRead } = await file.read(bytes, 0, bytes.length, start);
        return bytes.subarray(0, bytesRead);
      } finally {
        await file.close();
      }
    },
  };
}
