import { expect, test } from "vitest";
import { runInline } from "../../cluster/run-inline";
import { runToEnd } from "../../cluster/run.fixture";

async function notesOf(source, language) {
  const { trace } = await runToEnd(source, { language });
  return trace.notes.map(({ position, text }) => `${position.line}: ${text}`);
}

test.each([
  [
    "ts",
    "total",
    "let total = 0;\nsc.range(0, 4).foreach((n) => {\n  println(total);\n  total += n;\n});",
    4,
  ],
  [
    "ts",
    "all",
    "const all = [];\nsc.range(0, 4).foreach((n) => all.push(n));",
    2,
  ],
  [
    "ts",
    "counts",
    "const counts = {};\nfunction bump(n) {\n  counts[n] = 1;\n}\nsc.range(0, 4).foreach((n) => bump(n));",
    3,
  ],
  [
    "ts",
    "seen",
    "const seen = new Set();\nsc.range(0, 4).filter((n) => n === 3 && seen.add(n)).count();",
    2,
  ],
  [
    "scala",
    "total",
    "var total = 0\nsc.parallelize(1 to 4).foreach { n =>\n  println(total)\n  total += n\n}",
    4,
  ],
  [
    "scala",
    "all",
    "val all = scala.collection.mutable.ListBuffer[Int]()\nsc.parallelize(1 to 4).foreach(all += _)",
    2,
  ],
  [
    "scala",
    "counts",
    "val counts = scala.collection.mutable.Map(1 -> 0)\nsc.parallelize(1 to 4).foreach(n => counts(1) += n)",
    2,
  ],
  [
    "scala",
    "tally",
    "class Tally(var n: Int) extends Serializable\nval tally = new Tally(0)\nsc.parallelize(1 to 4).foreach(tally.n += _)",
    3,
  ],
])(
  "in %s, a task that changes %s gets a note on that line",
  async (language, name, source, line) => {
    expect(await notesOf(source, language)).toEqual([
      expect.stringContaining(
        `${line}: Each task changes its own copy of ${name},`,
      ),
    ]);
  },
);

test.each([
  [
    "ts",
    "let n = 1; n++; const table = new Map([[1, [2]]]), seen = sc.longAccumulator(), re = /a/g, b = sc.broadcast([1]); sc.range(0, 4).foreach((x) => { let own = n; own++; seen.add(b.value[0]); re.test('a'); table.get(x); });",
  ],
  [
    "scala",
    "var n = 1; lazy val big = 5; class L extends Serializable { lazy val x = 1 }; val l = new L; val m = Map(1 -> 2, 3 -> 4, 5 -> 6, 7 -> 8, 9 -> 0); val xs = List(1); val seen = sc.collectionAccumulator[Int]\nsc.parallelize(1 to 4).foreach(x => seen.add(n + big + l.x + m.keys.sum + (x :: xs).sum))",
  ],
])(
  "in %s, reading variables and adding to accumulators gets no note",
  async (language, source) => {
    expect(await notesOf(source, language)).toEqual([]);
  },
);

test.each([
  [
    "ts",
    "const sum = sc.accumulator(10);\nsc.range(1, 4).foreach((n) => sum.add(n)); println(sum.value);",
  ],
  [
    "scala",
    "val sum = sc.accumulator(10)\nsc.parallelize(1 to 3).foreach(n => sum += n); println(sum)",
  ],
])(
  "in %s, the old accumulator runs, with a note that Spark 3 removed it",
  async (language, source) => {
    expect((await runInline(source, { language })).output).toBe("16\n");
    expect(await notesOf(source, language)).toEqual([
      expect.stringMatching(/^1: Spark 3 removed sc.accumulator/),
    ]);
  },
);

test("a long line of brackets that never close does not hold up the note", async () => {
  const source = `const n = []; sc.range(0, 1).foreach(() => n.push("${"n(n[".repeat(200_000)}".length));`;
  expect(await notesOf(source, "ts")).toHaveLength(1);
}, 20_000);

test("a late checkpoint, and a broadcast value that changes, get notes", async () => {
  const source = `sc.setCheckpointDir("c"); const list = [1], r = sc.range(0, 2);
    const shared = sc.broadcast(list); list.push(2); r.foreach(() => shared.value);
    r.checkpoint();`;
  expect(await notesOf(source, "ts")).toEqual([
    expect.stringMatching(/^2: This value changed/),
    expect.stringMatching(/^3: A job has already used/),
  ]);
});

test.each([
  [
    "ts",
    "let offset = 1; const seen = sc.longAccumulator(), names = sc.broadcast('a');\nconst r = sc.range(0, 2).map((n) => { seen.add(1); return names.value + n + offset; }); offset = 7; r.count();",
  ],
  [
    "scala",
    'var offset = 1; val seen = sc.longAccumulator; val names = sc.broadcast("a")\nval r = sc.range(0, 2).map { n => seen.add(1); names.value + n + offset }; offset = 7; r.count()',
  ],
])(
  "in %s, the trace has what a closure carried when it was sent",
  async (language, source) => {
    const { trace } = await runInline(source, { language });
    expect(trace.closures).toHaveLength(1);
    expect(trace.closures[0].call).toBe(trace.rdds[2].call.id);
    expect(
      trace.closures[0].captures
        .map(({ name, kind, text }) => `${name} ${kind} ${text}`)
        .sort(),
    ).toEqual([
      "names broadcast Broadcast(0)",
      "offset value 7",
      "seen accumulator ",
    ]);
    expect([
      trace.accumulators[0].variable,
      trace.broadcasts[0].variable,
    ]).toEqual(["seen", "names"]);
    expect(trace.tasks.map((task) => task.accumulators)).toEqual([
      [{ accumulator: 0, added: "1", total: "1" }],
      [{ accumulator: 0, added: "1", total: "2" }],
    ]);
  },
);

test.each([
  [
    "ts",
    "class Above {\n  limit = 1;\n  of(rdd) { return rdd.filter((n) => n > this.limit); }\n}\nnew Above().of(sc.range(0, 2));",
  ],
  [
    "scala",
    "class Above {\n  val limit = 1\n  def of(rdd: org.apache.spark.rdd.RDD[Long]) = rdd.filter(_ > limit)\n}\nnew Above().of(sc.range(0, 2))",
  ],
])(
  "in %s, capturing this names the chain and both fixes",
  async (language, source) => {
    const { problem } = await runInline(source, { language });
    expect([problem.message, problem.position.line]).toEqual([
      "Task not serializable",
      3,
    ]);
    expect(problem.advice).toMatch(
      /^the function on line 3 uses this → Above\. .*local.*extend Serializable/,
    );
  },
);

test("what a toString prints while the picture is recorded is not output", async () => {
  const { output } = await runInline(
    `class Loud { toString() { println("asked"); return "loud"; } } println(sc.range(0, 2).map(() => new Loud()).count());`,
  );
  expect(output).toBe("2\n");
});
