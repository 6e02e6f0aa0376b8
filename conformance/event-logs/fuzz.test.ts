import fc from "fast-check";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { LogError } from "../../src/spark/event-log/log-error";
import {
  linesOf,
  read,
  type Content,
} from "../../src/spark/event-log/log.fixture";
import type { LoggedTrace } from "../../src/trace/logged";
import { skewsIn } from "../../src/trace/logged-skew";
import { report } from "../../src/trace/report";
import { decodeTraceFile, encodeTraceFile } from "../../src/trace/trace-file";
import { FOLDED, lineageOf } from "../../src/views/lineage/graph";
import { layOutLineage } from "../../src/views/lineage/layout";
import { applicationTree, rowsOf } from "../../src/views/lineage/tree";
import { exchangesOf } from "../../src/views/log/exchanges";
import { layOutFlow } from "../../src/views/log/flow-layout";
import { barsOf, lanesOf, spanOfJob, ticksOf } from "../../src/views/log/lanes";
import { describeMoment } from "../../src/views/log/moment";
import { cardsOf } from "../../src/views/log/stage-cards";
import { aboutStage, wordSkew } from "../../src/views/log/wording";
import { logPath, logText, RECORDED } from "./recordings";

// FUZZ_RUNS=100 makes a run a hundred times as long.
const runs = (count: number) => ({
  seed: 8,
  numRuns: count * Number(process.env.FUZZ_RUNS ?? 1),
});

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
const place = fc.noBias(fc.nat());

/** Undefined if it is refused with a message. Anything else that it throws fails the test. */
const tryReading = (log: Content) =>
  read(log).catch((error) => {
    if (!(error instanceof LogError)) throw error;
    return undefined;
  });

/** Does all that the page does with a log, short of drawing it. */
function expectShowable(trace: LoggedTrace): void {
  expect(decodeTraceFile(encodeTraceFile({ trace })).trace).toEqual(trace);
  const shown: unknown[] = [
    report(trace),
    skewsIn(trace).map((skew) => wordSkew(trace, skew)),
  ];
  for (const showsHidden of [false, true]) {
    const { width, height, nodes } = layOutLineage(
      trace,
      lineageOf(trace, { ...FOLDED, showsHidden }),
    );
    shown.push(trace.jobs.length > 0 && [width, height], [...nodes.values()]);
  }
  const everything = { has: () => true } as unknown as Set<string>;
  const keys = rowsOf(applicationTree(trace), everything).map(
    ({ branch }) => branch.key,
  );
  expect(new Set(keys).size).toBe(keys.length);
  shown.push(trace.stages.map((stage) => aboutStage(trace, stage)));
  for (const job of trace.jobs) {
    const [cards, span] = [cardsOf(trace, job), spanOfJob(trace, job)];
    const bars = lanesOf(trace, span).flatMap(({ rows }) =>
      rows.map((row) => barsOf(row, span, 800)),
    );
    const flow =
      cards &&
      layOutFlow(cards.root).cards.map(({ rect, card }) => [
        rect,
        card.status,
        card.lines,
      ]);
    shown.push(
      flow,
      bars,
      ticksOf(span, 800),
      describeMoment(trace, span, span.end),
      exchangesOf(trace, job).length,
    );
  }
  const text = JSON.stringify(shown, (_, value) =>
    typeof value === "number" ? String(value) : value,
  );
  expect(text.match(/.{0,60}(NaN|Infinity|undefined)/)?.[0]).toBeUndefined();
}

test.each(RECORDED)("%s can be shown", async (name) =>
  expectShowable(await read(bytesOf(name))),
);

test.each([...FORMS, "plain"])(
  "%s, cut anywhere, gives the tasks before the cut or a message",
  async (name) => {
    const bytes =
      name === "plain"
        ? new TextEncoder().encode(logText(FORMS[0]))
        : bytesOf(name);
    let opened = 0;
    await fc.assert(
      fc.asyncProperty(place, async (at) => {
        const trace = await tryReading(
          bytes.subarray(0, at % (bytes.length - 200)),
        );
        if (!trace) return;
        opened++;
        const ended = trace.tasks.filter(
          ({ logged }) => logged.outcome !== "unfinished",
        );
        expect(ended).toEqual(whole.tasks.slice(0, ended.length));
        expect(trace.log.caveats).not.toEqual([]);
        expectShowable(trace);
      }),
      runs(15),
    );
    expect(opened > 0).toBe(!name.endsWith(".zip"));
  },
);

test.each(FORMS)(
  "%s, with any byte changed, gives a message or a log that can be shown",
  async (name) => {
    const bytes = bytesOf(name);
    await fc.assert(
      fc.asyncProperty(
        place,
        fc.integer({ min: 1, max: 255 }),
        async (at, flip) => {
          const changed = bytes.slice();
          changed[at % bytes.length] ^= flip;
          const trace = await tryReading(changed);
          if (trace) expectShowable(trace);
          // Spark's zstd, snappy and lzf have no checksum, so a changed digit can pass.
          if (trace?.log.caveats.length === 0 && /(gz|lz4|zip)$/.test(name))
            expect(trace).toEqual(whole);
        },
      ),
      runs(25),
    );
  },
);

/** Every place in an event that is read, as its holder and key. */
function placesIn(
  holder: Record<string, unknown>,
): [Record<string, unknown>, string][] {
  return Object.entries(holder).flatMap(([key, value]) => [
    [holder, key],
    ...(typeof value === "object" && value !== null
      ? placesIn(value as Record<string, unknown>)
      : []),
  ]);
}

test("events that are lost, repeated, out of order or wrong give a message or a log that can be shown", async () => {
  const UNREAD =
    /Accumul|Stack Trace|Executor Metrics|Push Based|Details|Plan|Properties/;
  const logs = RECORDED.slice(1, 5).map((name) =>
    logText(name)
      .trim()
      .split("\n")
      .map((line) =>
        JSON.stringify(
          JSON.parse(line, (key, value) =>
            UNREAD.test(key) ? undefined : value,
          ),
        ),
      ),
  );
  const value = fc.oneof(
    fc.integer({ min: -1, max: 20 }),
    fc.constantFrom(
      undefined,
      null,
      "",
      "__proto__",
      0.5,
      2 ** 53,
      8e15,
      [],
      [3, 3, 9],
      {},
    ),
  );
  const change = fc.record({
    kind: fc.constantFrom(
      "drop",
      "repeat",
      "move",
      "set",
      "renumber",
      "renumber",
    ),
    at: place,
    to: place,
    value,
    id: fc.nat(18),
  });
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(0, 1, 2, 3),
      fc.array(change, { minLength: 1, maxLength: 12 }),
      async (log, changes) => {
        const events = logs[log].map((line) => JSON.parse(line));
        for (const { kind, at, to, value, id } of changes) {
          const from = at % events.length;
          const places = placesIn(events[from]).filter(
            ([holder, key]) =>
              kind === "set" ||
              (/ID$|^\d+$/.test(key) && typeof holder[key] === "number"),
          );
          const [holder, key] = places[to % places.length] ?? [{}, ""];
          if (kind === "set" || kind === "renumber")
            holder[key] = kind === "set" ? structuredClone(value) : id;
          else if (kind === "drop") events.splice(from, 1);
          else
            events.splice(
              to % events.length,
              0,
              kind === "move" ? events.splice(from, 1)[0] : events[from],
            );
        }
        const trace = await tryReading(linesOf(events));
        if (trace) expectShowable(trace);
      },
    ),
    runs(120),
  );
});
