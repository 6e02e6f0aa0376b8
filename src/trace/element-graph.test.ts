import fc from "fast-check";
import { expect, test } from "vitest";
import { runInline } from "../cluster/run-inline";
import { runToEnd } from "../cluster/run.fixture";
import { ElementGraph } from "./element-graph";

// Each row is (key, letters). A source row has one letter of its own, and every step keeps the
// letters of all that a row is made from, so a result says by itself which sources reach it.
const PRELUDE = `sc.setCheckpointDir("c"); const mix = (...all) => [...new Set(all.join(""))].sort().join("");`;
const LETTERS = "abcdefghij";

/** With only some of its input, a step that goes by position or by absence may give something else. */
const stepsWith = (n) => [
  { code: `r.map(([k, v]) => [(k * 2 + 1) % 3, v])` },
  { code: `r.filter(([k]) => k !== ${n})` },
  { code: `r.flatMap(([k, v]) => (k === 1 ? [] : [[k, v], [k + 1, v]]))` },
  { code: `r.reduceByKey(mix, ${n})` },
  { code: `r.aggregateByKey("", mix, mix)` },
  { code: `r.groupByKey(${n}).mapValues((all) => mix(...all))` },
  {
    code: `r.join(start, ${n}).mapValues((both) => mix(...both))`,
    grows: true,
  },
  {
    code: `r.reduceByKey(mix, 2).fullOuterJoin(start.filter(([k]) => k > 0)).mapValues((both) => mix(...both))`,
    byPosition: true,
  },
  { code: `r.cogroup(start).mapValues((both) => mix(...both.flat()))` },
  { code: `r.union(start)` },
  { code: `r.subtractByKey(start.filter(([k]) => k === 2))`, byPosition: true },
  {
    code: `r.cartesian(start.filter(([k]) => k === 0)).map(([[k, v], [, w]]) => [k, mix(v, w)])`,
    grows: true,
  },
  { code: `r.zip(r.map(([k, v]) => v)).map(([[k, v], w]) => [k, mix(v, w)])` },
  { code: `r.zipWithIndex().keys()` },
  {
    code: `r.glom().filter((part) => part.length > 0).map((part) => [0, mix(...part.map(([, v]) => v))])`,
    byPosition: true,
  },
  { code: `r.sample(true, 1, 7)`, byPosition: true },
  { code: `r.sortByKey(false, ${n})` },
  { code: `r.repartition(${n})` },
  { code: `r.coalesce(${n})` },
  { code: `(r.cache().count(), r)` },
  { code: `(r.checkpoint(), r.count(), r)` },
];

const program = fc.record({
  keys: fc.array(fc.nat(3), { minLength: 1, maxLength: 6 }),
  slices: fc.integer({ min: 1, max: 3 }),
  steps: fc
    .array(
      fc
        .integer({ min: 1, max: 3 })
        .chain((n) => fc.constantFrom(...stepsWith(n))),
      { minLength: 1, maxLength: 5 },
    )
    .filter((steps) => steps.filter(({ grows }) => grows).length <= 1),
});

async function run({ keys, slices, steps }, letters = LETTERS) {
  const rows = keys
    .map((key, i) => [key, LETTERS[i]])
    .filter(([, letter]) => letters.includes(letter));
  const { trace } = await runToEnd(
    `${PRELUDE} const start = sc.parallelize(${JSON.stringify(rows)}, ${slices}); let r = start;
     ${steps.map(({ code }) => `r = ${code};`).join("\n")} r.collect();`,
  );
  const results = trace.tasks
    .filter(({ stage }) => stage === trace.jobs.at(-1).stages.at(-1))
    .flatMap(({ partitions }) => partitions[0].elements);
  return { trace, results, graph: new ElementGraph(trace) };
}

const lettersOf = ({ text }) => /,(\w*)\)$/.exec(text)[1];

test("an element's traced sources are just those that reach it, and they alone reproduce it", async () => {
  let [checked, reproduced] = [0, 0];
  await fc.assert(
    fc.asyncProperty(program, fc.nat(), async (chosen, pick) => {
      const { results, graph } = await run(chosen);
      const exact = results.filter(({ id }) => !graph.upstream([id]).isSampled);
      for (const result of exact) {
        const sources = graph
          .upstream([result.id])
          .ends.map((id) => lettersOf(graph.locate(id).element));
        expect([...new Set(sources)].sort().join("")).toBe(lettersOf(result));
        checked++;
      }
      if (
        exact.length === 0 ||
        chosen.steps.some(({ byPosition }) => byPosition)
      )
        return;
      const result = exact[pick % exact.length];
      const again = await run(chosen, lettersOf(result));
      expect(again.results.map(({ text }) => text)).toContain(result.text);
      reproduced++;
    }),
    { seed: 1, numRuns: 300 },
  );
  expect(checked).toBeGreaterThan(500);
  expect(reproduced).toBeGreaterThan(100);
});

test("a source feeds just the results that came from it, and whatever feeds none was dropped somewhere", () =>
  fc.assert(
    fc.asyncProperty(program, async (chosen) => {
      const { trace, results, graph } = await run(chosen);
      const sources = trace.tasks
        .flatMap(({ partitions }) =>
          partitions.filter(({ rdd, source }) => rdd === 0 && !source),
        )
        .flatMap(({ elements }) => elements);
      for (const source of sources) {
        const { ends, dropped, isSampled, byPartition } = graph.downstream([
          source.id,
        ]);
        if (isSampled) continue;
        const fed = results.filter(({ id }) =>
          graph.upstream([id]).ends.includes(source.id),
        );
        expect(results.filter(({ id }) => ends.includes(id))).toEqual(fed);
        expect(ends.length + dropped.length + byPartition.size).toBeGreaterThan(
          0,
        );
      }
    }),
    { seed: 2, numRuns: 200 },
  ));

async function graphOf(source) {
  const { trace } = await runInline(source);
  const graph = new ElementGraph(trace);
  const all = trace.tasks.flatMap(({ partitions }) => partitions);
  const find = (rdd, text) =>
    all
      .filter((record) => record.rdd === rdd)
      .flatMap(({ elements }) => elements)
      .find((element) => element.text === text).id;
  const texts = (ids) => [...ids].map((id) => graph.locate(id).element.text);
  return { trace, graph, find, texts };
}

test("a filtered element, and one that a join leaves unmatched, say where they died", async () => {
  const { trace, graph, find } = await graphOf(
    `sc.parallelize([1, 2, 3]).filter((n) => n > 1).keyBy((n) => n).join(sc.parallelize([[2, "b"]])).collect();`,
  );
  const diesAt = (text) =>
    graph
      .downstream([find(0, text)])
      .dropped.map(({ rdd }) => trace.rdds[rdd].call.method);
  expect(["1", "2", "3"].map(diesAt)).toEqual([["filter"], [], ["join"]]);
});

test("through mapPartitions, links are known only by partition", async () => {
  const { graph, find, texts } = await graphOf(
    `sc.range(0, 4, 1, 2).mapPartitions((part) => [...part].map((n) => n * 10)).map(String).collect();`,
  );
  const back = graph.upstream([find(3, "30")]);
  expect([texts(back.ends), texts(back.byPartition)]).toEqual([
    ["2", "3"],
    ["2", "3"],
  ]);
  const forward = graph.downstream([find(1, "0")]);
  expect([
    texts(forward.ends),
    forward.byPartition.size,
    forward.dropped,
  ]).toEqual([["0", "10"], 4, []]);
});

test("a tracing through a sample says so", async () => {
  const { graph, find } = await graphOf(
    `sc.range(0, 5000).map((n) => [n % 2, 1]).reduceByKey((a, b) => a + b).collect();`,
  );
  expect(graph.upstream([find(3, "(0,2500)")]).isSampled).toBe(true);
});
