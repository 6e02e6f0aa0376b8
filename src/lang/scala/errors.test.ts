import { describe, expect, test } from "vitest";
import { run } from "./run.fixture";

/** A program with ‸ where the message should point, and what the message or its advice should say. */
type Case = [source: string, words: string | RegExp];

function expectProblems(type: string, cases: Case[]): void {
  test.each(cases)("%j", async (marked, words) => {
    const before = marked.slice(0, marked.indexOf("‸")).split("\n");
    const { problem } = await run(marked.replace("‸", ""));
    expect(`${problem?.message}\n${problem?.advice}`).toMatch(words);
    expect(problem).toMatchObject({
      type,
      position: { line: before.length, column: before.at(-1)!.length + 1 },
    });
  });
}

const RDD = "val r = sc.parallelize(1 to 3)\n";
const app = (body: string): string =>
  `object Main extends App {\nval sc = new org.apache.spark.SparkContext("local", "a")\n${body}\n}`;

describe("a syntax error", () =>
  expectProblems("SyntaxError", [
    ["val a = 1\nval b = (2‸]", "expected"],
    ['val s = ‸"open\nprintln(s)', "unclosed string"],
    ["def f(x: Int) = {\n  x + 1‸", "expected"],
    ["package a\n‸println(1)", "illegal start"],
    ["package a\nclass B(n: Int,‸\n", "end of file"],
    [`${"/".repeat(80)} a ruler\nval b = (2‸]`, "expected"],
    ["println(‸“hello”)", "curly quotation mark"],
    ['println("hello‸”)', "curly quotation mark"],
    ["val c = ‸‘a’", "curly apostrophe"],
    ["val‸\u00a0a = 1", "non-breaking"],
    ["val a = 1‸\u200b + 2", "invisible"],
    ["val a = 3 ‸– 1", "typographic dash"],
    ["List(1).map(x =‸&gt; x)", "HTML escape"],
  ]));

describe("a mistake that scalac would find", () =>
  expectProblems("CompileError", [
    [`val a = ‸(${"1, ".repeat(22)}1)`, "at most 22 elements"],
    [`(1, 2) match { case ‸(${"_, ".repeat(22)}_) => }`, "at most 22 elements"],
    [`type A = ‸(${"Int, ".repeat(22)}Int)`, "at most 22 elements"],
    [`type F = ‸(${"Int, ".repeat(22)}Int) => Int`, "at most 22 parameters"],
    [`val f = ‸(${"_: Int, ".repeat(22)}n: Int) => n`, "at most 22 parameters"],
    [
      "val total = 1\nprintln(‸totl)",
      /not found: value totl\nDid you mean total\?/,
    ],
    ["val a: ‸Strng = null", /not found: type Strng\nDid you mean String\?/],
    ["val b = ‸ArrayBuffer(1)", "import scala.collection.mutable.ArrayBuffer"],
    [
      `${RDD}r.‸flatmap(List(_))`,
      /not a member of RDD\[Int\]\nDid you mean flatMap\?/,
    ],
    [`${RDD}r.‸reduceByKey(_ + _)`, "(key, value) pairs"],
    ['"a".‸toUppercase', "Did you mean toUpperCase?"],
    [
      "case class P(n: Int)\nsc.parallelize(Seq(P(1))).‸takeOrdered(1)",
      "No implicit Ordering defined for P",
    ],
    ["val n: Int = ‸1.5", "found Double, required Int"],
    ["val m: Map[Int, Int] = ‸Map(1 -> 2).mapValues(_ + 1)", "Call toMap"],
    ["val a = 1\n‸a = 2", "reassignment to val a"],
    ["val a = 1\nval ‸a = 2", "already defined"],
    ["println(‸a)\nval a = 1", "before it has a value"],
    ["def ‸f(n: Int) = if (n == 0) 0 else f(n - 1)", "needs a declared type"],
    ["def f(a: Int, b: Int) = a\n‸f(1)", "b is missing"],
    ["val f = ‸x => x", "missing parameter type"],
    [`${RDD}r.map((_, 1)).map(‸(k, v) => k)`, "case (a, b)"],
    ["trait T { def f: Int }\nclass ‸C extends T", "needs to define f"],
    ["def mk[T](n: Int) = new ‸Array[T](n)", "ClassTag[T]"],
    ["scala> val a = 1\na: Int = 1\n\nscala> a.‸foo", "not a member"],
  ]));

describe("what Spark would run and Shuffleboard does not", () =>
  expectProblems("NotSupportedError", [
    [`${RDD}r.map(n => (n, Array(1))).‸distinct().count()`, "holds an Array"],
    [`sc.‸makeRDD(Seq((1, List("a"))))`, "preferred hosts"],
    [
      `import spark.implicits._\n${RDD}r.‸toDF("n")`,
      "toDF, which belongs to Spark SQL",
    ],
    ['spark.‸read.csv("a.csv")', "read, which belongs to Spark SQL"],
    ["spark.‸range(3).show()", "range, which belongs to Spark SQL"],
    [
      "import org.apache.spark.sql.Row\n‸Row(1)",
      "Row, which belongs to Spark SQL",
    ],
    [
      'import org.apache.spark.sql.functions._\n‸explode("a")',
      "explode, which belongs to Spark SQL",
    ],
    [
      "import org.apache.spark.streaming._\nnew ‸StreamingContext(sc, Seconds(1))",
      "StreamingContext, which belongs to Spark Streaming",
    ],
    [
      "import org.apache.spark.mllib.linalg.Vectors\n‸Vectors.dense(1.0)",
      "MLlib",
    ],
    ["‸def f(n: Int): Int = macro impl", "A macro"],
    ["object O {\n  ‸def f(n: Int): Int = macro impl\n}", "A macro"],
    [
      'import java.text.SimpleDateFormat\nnew ‸SimpleDateFormat("yyyy")',
      "java.text.SimpleDateFormat",
    ],
    ["‸java.util.UUID.randomUUID()", "java.util.UUID"],
    ["import scala.concurrent.Future\n‸Future(1)", "scala.concurrent.Future"],
    ["java.time.LocalDate.‸now()", "LocalDate.now"],
    ["sys.‸env", "sys.env"],
    ["List(1).‸par", "par on List[Int]"],
    ["val page = ‸<p>hi</p>", "XML"],
    ["def f[‸F[_]](x: Int) = x", "higher-kinded"],
    ["def f[‸T <% Ordered[T]](x: T) = x", "view bound"],
    ["trait T { ‸type X }", "abstract type member"],
    ["class C extends ‸Iterable[Int]", "Extending Iterable[Int]"],
    ['"a".‸matches("a++")', "a++"],
    ["scala> ‸:load a.scala", ":load"],
    ['try "a".‸matches("(?>a)") catch { case _: Throwable => }', "(?>a)"],
  ]));

describe("what would show that tasks do not share the driver's objects", () => {
  test.each([
    [
      "var n = 0\nsc.parallelize(1 to 3).foreach(n += _)",
      "assigns to n of Main",
    ],
    [
      "val seen = collection.mutable.Set[Int]()\nsc.parallelize(1 to 3).foreach(seen += _)",
      "changes seen of Main",
    ],
    [
      "val grid = Array.ofDim[Int](50, 50)\nsc.parallelize(1 to 3).foreach(grid(40)(40) = _)",
      "changes grid of Main",
    ],
    [
      "val dice = new util.Random(1)\nsc.parallelize(1 to 3).map(_ => dice.nextInt()).count",
      "changes dice of Main",
    ],
    [
      "val r = sc.parallelize(1 to 3)\nr.map(_ => r.count).count",
      "uses r of Main",
    ],
    [
      'lazy val pool = { println("open"); 1 }\nsc.parallelize(1 to 3).map(_ + pool).count',
      "sets up pool of Main",
    ],
  ])("%j is refused", async (body, words) => {
    const { problem } = await run(app(body));
    expect(problem?.type).toBe("NotSupportedError");
    expect(problem?.message).toContain(words);
    expect(problem?.position?.line).toBeGreaterThan(2);
  });
});

describe("an application that wants arguments", () => {
  test.each([
    ["val path = args(0)", "ArrayIndexOutOfBoundsException"],
    ["val Array(in, out) = args", "MatchError"],
    [
      'if (args.length < 1) { System.err.println("Usage"); System.exit(1) }',
      "Exit",
    ],
  ])("%j is told that there are none", async (body, type) => {
    const { problem } = await run(app(body));
    expect(problem).toMatchObject({ type, position: { line: 3 } });
    expect(problem?.advice).toContain("no command-line arguments");
  });

  test("may end itself with status 0, which nothing catches", async () => {
    const { output, problem } = await run(
      app(
        "println(1)\ntry sys.exit(0) catch { case _: Throwable => }\nprintln(2)",
      ),
    );
    expect({ output, problem }).toEqual({ output: "1\n" });
  });
});
