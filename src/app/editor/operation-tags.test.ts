import { expect, test } from "vitest";
import { runToEnd } from "../../cluster/run.fixture";
import { nameColumns, operationsOf } from "./operation-tags";

/** Each operation as its name in the source, and its tags. */
async function tagged(source, language = "ts") {
  const { trace } = await runToEnd(source, { language });
  return operationsOf(trace).map(({ call, tags }) => {
    const line = source.split("\n")[call.line - 1];
    const [start, end] = nameColumns(line, call);
    return `${line.slice(start - 1, end - 1)}: ${tags.map(({ text }) => text).join(", ")}`;
  });
}

const CHAIN = [
  "parallelize: 2 partitions",
  "map: narrow",
  "reduceByKey: wide",
  "join: narrow",
  "sortByKey: wide, job 0",
  "collect: job 1",
];

test("each operation of a chain is tagged by what it did", async () => {
  expect(
    await tagged(
      `const r = sc.parallelize([1, 2]).map((n) => [n, 1]).reduceByKey((a, b) => a + b); r.join(r).sortByKey().collect();`,
    ),
  ).toEqual(CHAIN);
});

test("so is each of Scala's, with or without a dot", async () => {
  expect(
    await tagged(
      `val r = sc.parallelize(1 to 2).map((_, 1)).reduceByKey(_ + _); (r join r).sortByKey().collect
       for (pair <- r ++ r) yield pair
       new org.apache.spark.RangePartitioner(2, r)`,
      "scala",
    ),
  ).toEqual([
    ...CHAIN,
    "pair: narrow",
    "++: narrow",
    "RangePartitioner: job 2",
  ]);
});

test("an action may shuffle, run several jobs or none, and a transformation may run one", async () => {
  expect(
    await tagged(
      `const r = sc.parallelize([1, 2, 3], 3); r.countByValue(); r.take(3); r.take(0); r.zipWithIndex();`,
    ),
  ).toEqual([
    "parallelize: 3 partitions",
    "countByValue: wide, job 0",
    "take: jobs 1–2",
    "take: no job",
    "zipWithIndex: narrow, job 3",
  ]);
});

test("a place in a loop has every tag that its rounds earned", async () => {
  expect(
    await tagged(`let r = sc.parallelize([[1, 1]]);
      for (let i = 0; i < 3; i++) { r = r.reduceByKey((a) => a); r.count(); r.collect(); }`),
  ).toEqual([
    "parallelize: 2 partitions",
    "reduceByKey: wide, narrow",
    "count: 3 jobs",
    "collect: 3 jobs",
  ]);
});
