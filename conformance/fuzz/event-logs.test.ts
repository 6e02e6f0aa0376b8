import fc from "fast-check";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { LogError } from "../../src/spark/event-log/log-error";
import {
  linesOf,
  read,
  type Content,
} from "../../src/spark/event-log/log.fixture";
import { decodeTraceFile, encodeTraceFile } from "../../src/trace/trace-file";
import { logPath, logText, RECORDED } from "../event-logs/recordings";
import { fuzz } from "./campaign";
import { damagedJson, damagedList, oneOf, place } from "./damage";
import { expectShowable } from "./views";

const FORMS = [
  "tour-4.1.gz",
  "forms/tour.lz4",
  "forms/tour.zstd",
  "forms/tour.snappy",
  "forms/tour.lzf",
  "forms/eventLogs-tour.zip",
];
const bytesOf = (name: string) => new Uint8Array(readFileSync(logPath(name)));
const whole = await read(logText("tour-4.1.gz"));

/** Undefined if it is refused with a message. */
async function open(log: Content) {
  try {
    const trace = await read(log);
    expect(decodeTraceFile(encodeTraceFile({ trace })).trace).toEqual(trace);
    expectShowable(trace);
    return trace;
  } catch (error) {
    if (error instanceof LogError) return undefined;
    throw error;
  }
}

test.each(RECORDED)("before any damage, %s can be shown", async (name) =>
  expect(await open(bytesOf(name))).toBeDefined(),
);

for (const name of [...FORMS, "plain"]) {
  const bytes =
    name === "plain"
      ? new TextEncoder().encode(logText(FORMS[0]))
      : bytesOf(name);

  test(`${name}, cut near its end, opens unless it is an archive`, async () => {
    const trace = await open(bytes.subarray(0, -200));
    expect(trace === undefined).toBe(name.endsWith(".zip"));
  });

  fuzz(
    `${name}, cut anywhere, is refused or gives the tasks before the cut`,
    15,
    place,
    async (at) => {
      const trace = await open(bytes.subarray(0, at % (bytes.length - 200)));
      if (!trace) return "refused";
      const ended = trace.tasks.filter(
        ({ logged }) => logged.outcome !== "unfinished",
      );
      expect(ended).toEqual(whole.tasks.slice(0, ended.length));
      expect(trace.log.caveats).not.toEqual([]);
      return "accepted";
    },
  );

  fuzz(
    `${name}, with a byte changed, is refused or can be shown`,
    25,
    fc.tuple(place, fc.integer({ min: 1, max: 255 })),
    async ([at, flip]) => {
      const changed = bytes.slice();
      changed[at % bytes.length] ^= flip;
      const trace = await open(changed);
      // Spark's zstd, snappy and lzf have no checksum, so a changed digit can pass.
      if (trace?.log.caveats.length === 0 && /(gz|lz4|zip)$/.test(name))
        expect(trace).toEqual(whole);
      return trace ? "accepted" : "refused";
    },
  );
}

const UNREAD =
  /Accumul|Stack Trace|Executor Metrics|Push Based|Details|Plan|Properties/;
const EVENTS = RECORDED.slice(1, 5).map((name) =>
  JSON.stringify(
    JSON.parse(`[${logText(name).trim().split("\n")}]`),
    (key, value) => (UNREAD.test(key) ? undefined : value),
  ),
);

/** Gives one of an event's ids another small number, which is likely to be in use. */
function renumbered(events: object[], [at, to, id]: number[]): object[] {
  const IDS = /(?<=IDs?":\[?(\d+,)*)\d+/g;
  const text = JSON.stringify(events[at % events.length] ?? null);
  let left = to % (text.match(IDS)?.length ?? 1);
  const changed = text.replace(IDS, (old) => (left-- ? old : String(id)));
  return events.toSpliced(at % events.length, 1, JSON.parse(changed));
}

const events = oneOf(EVENTS).map((json) => JSON.parse(json));

fuzz(
  "events that are lost, repeated, out of order or wrong are refused or can be shown",
  120,
  fc
    .oneof(
      damagedList(events, [null, {}]),
      damagedJson(oneOf(EVENTS)).map((json) => JSON.parse(json)),
      fc
        .tuple(events, fc.array(fc.tuple(place, place, fc.nat(18))))
        .map(([events, changes]) => changes.reduce(renumbered, events)),
    )
    .map(linesOf),
  async (lines) => ((await open(lines)) ? "accepted" : "refused"),
);
