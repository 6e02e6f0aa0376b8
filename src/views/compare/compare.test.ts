import { expect, test } from "vitest";
import { runInline } from "../../cluster/run-inline";
import { stepAt } from "../flow/scene";
import { costOf, describeCosts, describeOutcomes } from "./difference";
import { Pairing } from "./pairing";

const PAIRS = `const pairs = sc.parallelize([..."aaabab"], 2).map((s) => [s, 1]);`;
const runs = (...sources) =>
  Promise.all(sources.map((source) => runInline(PAIRS + source)));
const costs = async (...sources) =>
  describeCosts(...(await runs(...sources)).map(({ trace }) => costOf(trace)));

test("the sentence has each figure that differs, and no other", async () => {
  expect(await costs("pairs.count();", "pairs.collect();")).toBe(
    "A and B do the same amount of work.",
  );
  expect(
    await costs(
      "pairs.groupByKey().count();",
      "pairs.reduceByKey((a, b) => a + b).count();",
    ),
  ).toMatch(/^B shuffles 3 fewer records and \d+ fewer bytes\.$/);
  expect(
    await costs(
      "pairs.count(); pairs.count();",
      "pairs.cache().count(); pairs.count();",
    ),
  ).toBe("B computes 4 fewer partitions.");
  expect(await costs("pairs.count();", "pairs.count(); pairs.first();")).toBe(
    "B runs 1 more job, 1 more stage and 1 more task, and computes 2 more partitions.",
  );
});

test.each([
  ["", "", "Neither prints or returns anything."],
  [
    "println(pairs.count());",
    "println(pairs.keys().count());",
    "They print and return the same.",
  ],
  [
    "println(1); println(2);",
    "println(2); println(1);",
    "They print the same lines in another order.",
  ],
  ["println(1);", "println(2);", "They print different things."],
  [
    "pairs.keys().collect();",
    "pairs.values().collect();",
    "Their actions return different results.",
  ],
  [
    "pairs.collect();",
    "pairs.sortByKey().collect();",
    "Their actions return the same, in another order.",
  ],
  [
    "pairs.count();",
    "",
    "They run different actions, so their results do not pair up.",
  ],
  [
    "sc.range(0, 9999).collect();",
    "sc.range(0, 9999).map((n) => n % 9998).collect();",
    "Their actions return the same, as far as it was recorded.",
  ],
  [
    "for (let i = 0; i < 1000; i++) pairs.take(0); pairs.keys().collect();",
    "for (let i = 0; i < 1000; i++) pairs.take(0); pairs.values().collect();",
    "Their actions return the same, as far as it was recorded.",
  ],
  [
    "sc.range(0, 9999).collect();",
    "sc.range(0, 9999).sortBy((n) => -n).collect();",
    "Their actions return as many elements, but the first ones differ.",
  ],
])("%s against %s: %s", async (a, b, verdict) => {
  expect(describeOutcomes(...(await runs(a, b)))).toBe(verdict);
});

test("stepping meets every step of every job of both runs, either way", async () => {
  const traces = (
    await runs("pairs.groupByKey().count();", "pairs.sortByKey().count();")
  ).map(({ trace }) => trace);
  const pairing = new Pairing(traces);
  const all = traces.flatMap(({ jobs }, run) =>
    jobs.flatMap(({ id }) =>
      pairing.scene(run, id).steps.map((_, step) => `${run} ${id} ${step}`),
    ),
  );
  for (const [from, to, direction] of [
    [0, 2, 1],
    [2, 0, -1],
  ]) {
    const met = new Set();
    for (let position = from; ; position = pairing.step(position, direction)) {
      for (const run of [0, 1]) {
        const job = pairing.jobAt(run, position);
        met.add(
          `${run} ${job} ${stepAt(pairing.scene(run, job), pairing.timeAt(run, position))}`,
        );
      }
      if (position === to) break;
    }
    expect(met).toEqual(new Set(all));
  }
});

test("a run with fewer jobs waits at its end, and one with none has no scene", async () => {
  const [one, many] = await runs(
    "pairs.count();",
    "for (let n = 0; n < 70; n++) pairs.count();",
  );
  const pairing = new Pairing([one.trace, many.trace, undefined]);
  expect([0, 1, 2].map((run) => pairing.jobAt(run, 41.5))).toEqual([
    0,
    41,
    undefined,
  ]);
  expect(pairing.timeAt(0, 41.5)).toBe(pairing.scene(0, 0).schedule.duration);
  expect(pairing.advance(69.9, 100)).toBe(70);
  expect(pairing.stretches(1)).toMatchObject([{ start: 0, end: 70 }]);
});
