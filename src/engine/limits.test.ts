import { readFileSync } from "node:fs";
import * as v from "valibot";
import { afterEach, expect, test } from "vitest";
import { runInline } from "../cluster/run-inline";
import { isCoherent } from "../trace/coherence";
import { referencesHold } from "../trace/references";
import { traceSchema } from "../trace/schema";
import { LIMITS } from "./limits";

const STATED = { ...LIMITS };
afterEach(() => void Object.assign(LIMITS, STATED));

const loop = (rounds, body) => `for (let i = 0; i < ${rounds}; i++) ${body};`;
const grown = (rounds, step) =>
  `let rdd = sc.parallelize([[1, 1]], 1); ${loop(rounds, `rdd = ${step}`)}`;

async function expectRefusal(source, words, language = "ts") {
  const { problem, trace, output } = await runInline(source, { language });
  expect(problem).toMatchObject({
    type: "LimitExceededError",
    message: expect.stringContaining(words),
  });
  // The page draws what ran up to the refusal, and only if it makes sense.
  if (trace)
    expect(
      referencesHold(v.parse(traceSchema, trace)) && isCoherent(trace),
    ).toBe(true);
  return { problem, output };
}

// Each is lowered to 12, since to reach the real one takes seconds. bench/limits.ts does that.
test.each([
  ["rdds", "RDDs in a run", (n) => loop(n, "sc.emptyRDD()")],
  ["jobs", "jobs in a run", (n) => loop(n, "sc.range(0, 1).count()")],
  [
    "stages",
    "stages in a run",
    (n) => `${grown(n - 1, "rdd.groupByKey().map((x) => x)")} rdd.count()`,
  ],
  ["tasks", "tasks in a run", (n) => `sc.parallelize([1], ${n}).count()`],
  [
    "computedPartitions",
    "partitions computed",
    (n) => `sc.parallelize([1], ${n}).count()`,
  ],
  [
    "computedPartitions",
    "partitions computed",
    (n) => `sc.parallelize([1], ${n - 1}).coalesce(1).count()`,
  ],
  [
    "shuffleBlocks",
    "shuffle blocks",
    (n) => `sc.range(0, ${n}, 1, ${n}).repartition(1).count()`,
  ],
  [
    "stageDepth",
    "RDDs in a row",
    (n) => `${grown(n - 1, "rdd.map((x) => x)")} rdd.count()`,
  ],
  [
    "jobDepth",
    "shuffles in a row",
    (n) => `${grown(n, "rdd.map((x) => x).groupByKey(1)")} rdd.count()`,
  ],
  ["collected", "elements collected", (n) => `sc.range(0, ${n}).collect()`],
  [
    "collected",
    "elements collected",
    (n) => `sc.range(0, ${n}, 1, 1).take(100)`,
  ],
  [
    "pairs",
    "pairs in one partition",
    (n) => `sc.range(0, ${n}, 1, 1).cartesian(sc.range(0, 1, 1, 1)).count()`,
  ],
  [
    "collectionLength",
    "elements in one collection",
    (n) => `sc.parallelize(Array(${n}).keys())`,
  ],
  [
    "debugLines",
    "lines in a toDebugString",
    (n) => `${grown(n - 1, "rdd.map((x) => x)")} rdd.toDebugString()`,
  ],
  ["outputLines", "lines of output", (n) => loop(n, "println(i)")],
  [
    "outputLines",
    "lines of output",
    (n) => `sc.range(0, ${n}).foreach(println)`,
  ],
  [
    "outputLines",
    "lines of output",
    (n) => `sc.range(0, ${n}, 1, 1).foreach(println)`,
  ],
  [
    "outputLength",
    "characters of output",
    (n) => `println("a".repeat(${n - 1}))`,
  ],
])("%s can be reached, but not passed (%#)", async (limit, words, sized) => {
  LIMITS[limit] = 12;
  expect((await runInline(sized(12))).problem).toBeUndefined();
  await expectRefusal(sized(13), `at most 12 ${words}`);
});

test.each([
  ["bytes in one serialized value", `sc.broadcast("a".repeat(1e5))`],
  [
    "bytes of results",
    `sc.range(0, 9, 1, 9).map(() => "a".repeat(4000)).collect()`,
  ],
])("too many %s are refused", async (words, source) => {
  LIMITS.serializedBytes = 20_000;
  await expectRefusal(source, words);
});

test.each(["rdd.count()", "rdd.getNumPartitions()", "rdd.groupByKey()"])(
  "%s refuses a lineage 10,000 deep",
  async (use) => {
    const { problem } = await expectRefusal(
      `${grown(10_000, "rdd.map((x) => x)")}\n${use}`,
      "1,200 RDDs in a row",
    );
    expect(problem.advice).toContain("checkpoint");
  },
);

const partitionedInto = (count) =>
  `class Own extends Partitioner { numPartitions() { return ${count}; } getPartition() { return 0; } }
  sc.parallelize([[1, 1]]).partitionBy(new Own()).count();`;

test("a partitioner's billion partitions are refused before any is made", async () => {
  await expectRefusal(partitionedInto(1e9), "partitions in an RDD");
});

test("a partitioner's negative count leaves a trace that opens", async () => {
  const { trace } = await runInline(partitionedInto(-1));
  expect(isCoherent(trace)).toBe(true);
});

test("a checkpoint starts a lineage's depth again", async () => {
  LIMITS.stageDepth = 12;
  const { output } = await runInline(
    `let rdd = sc.range(0, 1);
    for (let i = 0; i < 30; i++) {
      rdd = rdd.map((x) => x);
      if (i % 10 === 0) rdd.localCheckpoint().count();
    }
    println(rdd.count())`,
  );
  expect(output).toBe("1\n");
});

test("a few pairs can be taken from a product of any size", async () => {
  const { output } = await runInline(
    "println(sc.range(0, 1e6).cartesian(sc.range(0, 1e6)).take(3).length)",
  );
  expect(output).toBe("3\n");
});

test.each([
  ["ts", `let s = "a"; try { for (;;) s += s; } catch { println("caught"); }`],
  [
    "ts",
    `try { sc.range(0, 1).foreach(() => "a".repeat(2 ** 30)); } catch { println("caught"); }`,
  ],
  [
    "scala",
    `var s = "a"; try { while (true) s += s } catch { case e: Throwable => println("caught") }`,
  ],
])(
  "a string too long for JavaScript cannot be caught (%#)",
  async (language, source) => {
    const { output } = await expectRefusal(source, "larger than", language);
    expect(output).toBe("");
  },
);

test("a stack overflow is the program's own, and can be caught as on the JVM", async () => {
  const { output, problem } = await runInline(
    `def f(n: Long): Long = f(n + 1) + 1
    try f(0) catch { case e: StackOverflowError => println("caught") }
    scala.util.Try(f(0))`,
    { language: "scala" },
  );
  expect(output).toBe("caught\n");
  expect(problem).toMatchObject({
    type: "StackOverflowError",
    advice: expect.stringContaining("recursion"),
  });
});

test("the docs state every limit", () => {
  const docs = readFileSync(
    new URL("../../docs/limits.md", import.meta.url),
    "utf8",
  );
  const stated = [...docs.matchAll(/(\d[\d,]*)(?: ([MG])B)?/g)].map(
    ([, digits, unit]) =>
      Number(digits.replaceAll(",", "")) * ({ M: 1e6, G: 1e9 }[unit] ?? 1),
  );
  expect(stated).toEqual(expect.arrayContaining(Object.values(LIMITS)));
});

test("braces that stand for a trillion paths are refused", async () => {
  LIMITS.paths = 1000;
  await expectRefusal(
    `sc.textFile("{a,b}".repeat(40)).count();`,
    "choices in a path's braces",
  );
});
