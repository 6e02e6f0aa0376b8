import { expect, test } from "vitest";
import { runInline } from "../../src/cluster/run-inline";
import { EXAMPLES } from "../../src/project/examples";
import LOG from "../../src/trace/fixtures/log-version-1.json?raw";
import {
  decodeTraceFile,
  encodeTraceFile,
  TraceFileError,
} from "../../src/trace/trace-file";
import { fuzz, unlessRefused } from "./campaign";
import { damagedJson, oneOf } from "./damage";
import { expectShowable } from "./views";

const PAIRS = "const r = sc.parallelize([1, 2, 3, 4], 2).keyBy((x) => x % 2);";
/** What no example does. */
const MORE = [
  [`r.groupByKey().map(() => { throw new Error("no"); }).distinct().count();`],
  [
    `r.cartesian(r).take(3); r.zip(r).glom().countByValue(); sc.emptyRDD().count();`,
  ],
  [
    `r.foldByKey(0, (a, b) => a + b).localCheckpoint().lookup(1); r.keys().reduce((a, b) => a + b);`,
    { finishOrder: 1 },
  ],
  [
    `r.persist(StorageLevel.MEMORY_AND_DISK_2).count(); r.foreach(println); r.unpersist();`,
    { memory: 100 },
  ],
  [
    `const s = r.sortByKey(false).cache(); s.count(); s.subtract(r).count();`,
    { kills: [{ executor: 1, after: 7 }] },
  ],
];

const RUNS = [];
for (const [source, settings] of [
  ...EXAMPLES.map(({ code, settings }) => [code.ts, settings]),
  ...MORE.map(([source, settings]) => [`${PAIRS}\n${source}`, settings]),
]) {
  const { trace, problem } = await runInline(source, settings);
  for (const task of trace.tasks) task.milliseconds = 1;
  RUNS.push(encodeTraceFile({ trace, problem }));
}

// With its checksum, any changed file would be refused.
const unsealed = (text: string) => text.replace(/,"checksum":\d+/, "");

function opens(text: string) {
  const file = unlessRefused(TraceFileError, () => decodeTraceFile(text));
  if (file?.trace) expectShowable(file.trace);
  return file ? "accepted" : "refused";
}

test("before any damage, every run can be shown", () => {
  for (const text of RUNS) expectShowable(decodeTraceFile(text).trace);
});

test.each([
  ["a merge without its total", /,"total":"\d+"(?=})/, "", "refused"],
  ["a match without its values", /,"only":\[[\d,]*\]/, "", "accepted"],
  ["a checkpoint that is an ancestor", /(?<="checkpoint":)\d+/, "0", "refused"],
  [
    "an empty list of updates",
    /(?<="accumulators":\[){"accumulator".*?(?=\])/,
    "",
    "refused",
  ],
])("%s", (_, part, replacement, outcome) => {
  const text = RUNS.map(unsealed).find((each) => part.test(each));
  expect(opens(text.replace(part, replacement))).toBe(outcome);
});

fuzz(
  "a run's trace file is refused, or can be shown",
  60,
  damagedJson(oneOf(RUNS.map(unsealed))),
  opens,
);

fuzz(
  "a log's trace file is refused, or can be shown",
  40,
  damagedJson(oneOf([unsealed(LOG)])),
  opens,
);
