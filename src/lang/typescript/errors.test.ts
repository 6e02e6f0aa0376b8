import { expect, test } from "vitest";
import { runInline } from "../../cluster/run-inline";

const ONE = "const one = sc.parallelize([1]);\n";

test.each([
  [
    "a syntax error",
    "const a = 1;\nconst b = (2;",
    "SyntaxError",
    /Unexpected token/,
    2,
    13,
  ],
  ["a stray import", "1;\nf(import);", "SyntaxError", /Unexpected token/, 2, 3],
  [
    "a name declared twice",
    "let a: number;\nlet b: string, a;",
    "SyntaxError",
    /already been declared/,
    2,
    16,
  ],
  [
    "an unknown name",
    "const a: number = 1;\nconst b: number = a + nope;",
    "ReferenceError",
    /nope/,
    2,
    23,
  ],
  [
    "a thrown error",
    "\nif (1) throw new RangeError('no');",
    "RangeError",
    /^no$/,
    2,
    14,
  ],
  ["a thrown string", "\n  throw 'no';", "Error", /^no$/, 2, 3],
  ["an error after CRLF", "1;\r\n2;\r\nnull.x;", "TypeError", /null/, 3, 6],
  [
    "an error after await",
    "await 1;\nthrow new Error('late');",
    "Error",
    /late/,
    2,
    7,
  ],
  [
    "assigning to a constant",
    "const a = 1;\nconst f = () => { a = 2; };",
    "TypeError",
    /constant/,
    2,
    19,
  ],
  [
    "a missing function",
    `${ONE}one.map();`,
    "TypeError",
    /map needs a function, but got nothing/,
    2,
    5,
  ],
  [
    "a fractional count",
    `${ONE}one.repartition(1.5);`,
    "TypeError",
    /whole number, but got 1.5/,
    2,
    5,
  ],
  [
    "a join with an array",
    `${ONE}one.join([1]);`,
    "TypeError",
    /join needs an RDD/,
    2,
    5,
  ],
  [
    "one of Spark's methods",
    `${ONE}one.pipe("cat");`,
    "NotSupportedError",
    /^pipe is part of Spark/,
    2,
    5,
  ],
  [
    "a refusal that the program catches",
    `${ONE}try { one.pipe("cat"); } catch {}`,
    "NotSupportedError",
    /pipe/,
    2,
    11,
  ],
  [
    "another module",
    `import fs from "fs";\nfs.x();`,
    "NotSupportedError",
    /"fs"/,
    1,
    16,
  ],
  [
    "a namespace",
    "\nnamespace N { println(1); }",
    "NotSupportedError",
    /Namespaces/,
    2,
    1,
  ],
  [
    "a timer",
    "\nsetTimeout(() => println(1));",
    "NotSupportedError",
    /setTimeout/,
    2,
    1,
  ],
  [
    "a million partitions",
    `${ONE}one.repartition(1e6);`,
    "LimitExceededError",
    /10,000 partitions/,
    2,
    5,
  ],
  [
    "a missing file",
    `const f = sc.textFile("no.txt");\nf.count();`,
    "InvalidInputException",
    /no.txt/,
    1,
    14,
  ],
])(
  "%s is reported at its place",
  async (_name, source, type, message, line, column) => {
    const { problem } = await runInline(source);
    expect(problem).toMatchObject({ type, position: { line, column } });
    expect(problem.message).toMatch(message);
  },
);

const BAD = `const bad = (x) => { if (x === 4)\n throw new Error("four"); return x; };\nconst n = sc.parallelize([1, 2, 3, 4], 2);\n`;

test.each([
  ["map", "n.map(bad).filter(() => true).count();", 0, "4"],
  ["filter", "n.map((x) => x).filter(bad).count();", 0, "4"],
  ["flatMap", "n.flatMap(function* (x) { yield bad(x); }).count();", 0, "4"],
  ["foreach", "n.foreach(bad);", 0, "4"],
  ["reduce", "n.reduce((a, b) => bad(b));", 0, "4"],
  [
    "reduceByKey",
    "n.map((x) => [0, x]).reduceByKey((a, b) => bad(b)).count();",
    0,
    "(0,4)",
  ],
  [
    "mapValues",
    "n.map((x) => [x + 1, x]).groupByKey().mapValues(([x]) => bad(x)).count();",
    1,
    "(5,[4])",
  ],
  [
    "mapPartitions",
    "n.mapPartitions((part) => [...part].map(bad)).count();",
    0,
    undefined,
  ],
])(
  "an exception in %s names its line, stage, partition and element",
  async (operation, source, stage, element) => {
    const { problem } = await runInline(BAD + source);
    expect(problem.position.line).toBe(2);
    expect(problem.task).toEqual({
      operation,
      stage,
      partition: 1,
      executor: 2,
      cause: "Error: four",
      element,
    });
  },
);

test.each([
  [
    "reduceByKey on non-pairs",
    "one.reduceByKey((a, b) => a).count();",
    /1 is not a \(key, value\) pair/,
  ],
  [
    "flatMap that returns no iterable",
    "one.flatMap((x) => x).count();",
    /must return an array/,
  ],
  [
    "sorting what has no order",
    "one.flatMap(() => [{}, {}]).sortBy((x) => x, true, 1).count();",
    /in order/,
  ],
  [
    "endless recursion",
    "const f = (x) => f(x) + 1; one.map(f).count();",
    /RangeError/,
  ],
  [
    "a result that cannot travel",
    "class A {} one.map(() => new A()).collect();",
    /not serializable result: A/,
  ],
])("%s fails the job, on its line", async (_name, source, message) => {
  const { problem } = await runInline(ONE + source);
  expect(problem).toMatchObject({
    type: "SparkException",
    position: { line: 2 },
  });
  expect(problem.message).toMatch(message);
});

test("a job runs after an earlier one failed and was caught", async () => {
  const { output } =
    await runInline(`${BAD}try { n.repartition(6).map(bad).count(); } catch { println("caught"); }
    println(n.repartition(5).count());`);
  expect(output).toBe("caught\n4\n");
});

test.each([
  "boom();",
  "boom;",
  "boom.count()",
  "boom(1).map((n) => n);",
  "const a = boom();",
  "new Boom();",
  "println(boom);",
  "if (boom) {}",
  "for (const n of boom) {}",
  "`${boom}`;",
  "class A extends boom {}",
  "throw boom;",
])("an unknown name in %s is on its own line", async (statement) => {
  const { problem } = await runInline(`println(1);\n\n${statement}\n\n2;`);
  expect(problem).toMatchObject({
    type: "ReferenceError",
    position: { line: 3 },
  });
});
