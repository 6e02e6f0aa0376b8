import * as v from "valibot";
import { formatCount } from "../../trace/format-count";
import type { LoggedTrace } from "../../trace/logged";
import { Application } from "./application";
import type { Chunks } from "./bytes";
import { contentsOf } from "./contents";
import { EVENTS, isRead } from "./events";
import type { Log } from "./find-logs";
import { forEachLine, LONGEST_LINE } from "./lines";
import { LogError } from "./log-error";
import { toTrace } from "./to-trace";

export interface ReadProgress {
  /** Of the bytes as they are kept, from 0 to 1. */
  share: number;
  tasks: number;
}

/** Of a whole log, decompressed. A small file can expand without bound. */
const LOG_LIMITS = { bytes: 2_000_000_000, lines: 2_000_000 };

/**
 * Reads a log as a stream, keeping only what the trace needs. As in Spark's history server, only
 * the last line may be broken: to pass over another would give wrong totals.
 */
export async function readLog(
  { parts, caveats }: Log,
  onProgress?: (progress: ReadProgress) => void,
  limits = LOG_LIMITS,
): Promise<LoggedTrace> {
  const application = new Application();
  const total = parts.reduce((sum, { size }) => sum + size, 0);
  let [done, events] = [0, 0];
  let broken: LogError | undefined;
  const onRead = (bytes: number) =>
    onProgress?.({
      share: (done += bytes) / total,
      tasks: application.ended.size,
    });

  const size = { bytes: 0, lines: 0 };
  const grow = (measure: keyof typeof size, more: number): void => {
    if ((size[measure] += more) > limits[measure])
      throw new LogError(
        `it has more than ${formatCount(limits[measure])} ${measure} when decompressed, which is the most that Shuffleboard reads`,
      );
  };
  async function* measured(chunks: Chunks): Chunks {
    for await (const chunk of chunks) {
      grow("bytes", chunk.length);
      yield chunk;
    }
  }

  for (const part of parts) {
    const { chunks } = await contentsOf(part.open(onRead));
    const within = parts.length > 1 ? ` of ${part.path}` : "";
    let line = 0;
    const isCut = await forEachLine(measured(chunks), (text, isWhole) => {
      grow("lines", 1);
      line++;
      if (!/\S/.test(text)) return;
      if (broken) throw broken;
      const place = () => `line ${line}${within}`;
      const event = isWhole ? parse(text) : nameOfLongLine(text, place());
      if (!event) {
        broken = new LogError(`${place()} is damaged: it is not JSON`);
        return;
      }
      events++;
      tell(application, event, place);
    });
    if (isCut) broken ??= new LogError(`${part.path} is cut off`);
  }
  if (events === 0) throw new LogError("it is cut off within its first event");
  const cut = "The log is cut off, and is read up to its last whole event.";
  return toTrace(application, broken ? [...caveats, cut] : caveats);
}

function parse(line: string): { Event?: unknown } | undefined {
  try {
    return Object(JSON.parse(line));
  } catch {
    return undefined;
  }
}

function nameOfLongLine(start: string, place: string): { Event: string } {
  const [, name] = /^\{"Event":"([^"]+)"/.exec(start) ?? [];
  if (name && !isRead(name)) return { Event: name };
  throw new LogError(`${place} is over ${LONGEST_LINE / 2 ** 20} MB long`);
}

function tell(
  application: Application,
  event: { Event?: unknown },
  place: () => string,
): void {
  const name = event.Event;
  if (typeof name !== "string")
    throw new LogError(`${place()} is damaged: it is not an event`);
  if (!isRead(name)) return;
  const { success, output, issues } = v.safeParse(EVENTS[name], event, {
    abortEarly: true,
  });
  if (!success)
    throw new LogError(
      `${place()} is damaged: its ${name} has no proper "${v.getDotPath(issues[0])}"`,
    );
  // The name chose both the schema and the method.
  application[name](output as never);
}
