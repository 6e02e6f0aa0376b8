import { expect, test } from "vitest";
import { runInline } from "../../../cluster/run-inline";
import { givenFiles } from "../../../cluster/given-files";
import { inMemory } from "../../../engine/files/named-files";

const fileOf = (name, text) =>
  inMemory({ name, bytes: new TextEncoder().encode(text) });

test.each([
  ["r.sample(0.5)", "sample needs true or false, but got 0.5."],
  ["r.aggregate(0, Math.max)", "aggregate needs a function, but got nothing."],
  ["r.persist(StorageLevel.MEMORY)", "persist needs a level"],
  ["r.zip([1])", "zip needs an RDD"],
  ['r.saveAsTextFile("out", "bzip2")', 'needs "gzip" as its codec'],
  ["r.map(String).sum()", "0 is not a number"],
  [
    'r.keyBy((n) => [n]).saveAsSequenceFile("out")',
    "A sequence file cannot hold (0)",
  ],
  ["r.takeSample(true, 2e9)", "at most 10,000,000 elements"],
  ["sc.longAccumulator().value = 1", "cannot be assigned"],
  ["sc.longAccumulator().add(0.5)", "adds whole numbers, but got 0.5"],
  [
    "r.countApprox(1)",
    "countApprox is part of Spark, but is not supported here",
  ],
])("%s is refused on its line", async (call, message) => {
  const { problem } = await runInline(`const r = sc.range(0, 2);\n${call};`);
  expect(problem).toMatchObject({
    message: expect.stringContaining(message),
    position: { line: 2 },
  });
});

test("a Map from an action finds tuples by value, in a task too", async () => {
  const { output } =
    await runInline(`const r = sc.parallelize([[1, "a"], [1, "a"], [2, "b"]]), counts = r.countByValue();
    println(counts.get([1, "a"])); println(r.map((pair) => counts.get(pair)).collect());`);
  expect(output).toBe("2\n[2, 2, 1]\n");
});

test("text saved with gzip reads back", async () => {
  const { output } = await runInline(
    `sc.range(0, 3).saveAsTextFile("out", "gzip"); println(sc.textFile("out/*.gz").glom().collect());`,
  );
  expect(output).toBe("[[0], [1, 2]]\n");
});

// This text is version 1 of a stored format: it must always read as it does here.
const OBJECTS = `Shuffleboard object file, version 1
["tuple","a",1.5,null,true,["long","7"],["number","NaN"]]
["class Point",["tuple",".x",["array",1,2]]]
["Map",["tuple","k",["object",["tuple","set",["Set",1]]]]]
`;

test("an object file of version 1 is read, and is what is written", async () => {
  const source = `class Point extends Serializable {} const read = sc.objectFile("in"); read.foreach(println); read.saveAsObjectFile("out"); println(sc.wholeTextFiles("out").values().first());`;
  const { output } = await runInline(
    source,
    {},
    givenFiles([fileOf("in", OBJECTS)]),
  );
  expect(output).toBe(
    `(a,1.5,null,true,7,NaN)\nPoint([1, 2])\nMap(k -> {set: Set(1)})\n${OBJECTS}\n`,
  );
});

test.each([
  [OBJECTS, "ClassNotFoundException: Point"],
  [OBJECTS.slice(0, 50), "cut off or damaged"],
  [OBJECTS.replace("1", "2"), "written by a newer Shuffleboard"],
  ["SEQ\x06", "was written by Spark"],
])(
  "an object file that cannot be read says why (%#)",
  async (text, message) => {
    const { problem } = await runInline(
      `sc.objectFile("in").count();`,
      {},
      givenFiles([fileOf("in", text)]),
    );
    expect(problem.message).toContain(message);
  },
);
