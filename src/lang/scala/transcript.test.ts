import { expect, test } from "vitest";
import { readTranscript } from "./compiler/transcript";
import { outputOf } from "./run.fixture";

const SESSION = `$ ./bin/spark-shell --master local[2]
Setting default log level to "WARN".
Welcome to
      ____              __
     / __/__  ___ _____/ /__
Spark context available as 'sc' (master = local[2], app id = local-1).

scala> val words = sc.parallelize(Seq("a", "b", "a"))
words: org.apache.spark.rdd.RDD[String] = ParallelCollectionRDD[0] at parallelize at <console>:24

scala> words.map { word =>
     |   (word, 1)
     | }.reduceByKey(_ + _)
19/03/02 10:15:01 INFO SparkContext: Starting job: collect at <console>:26
res7: org.apache.spark.rdd.RDD[(String, Int)] = ShuffledRDD[2] at reduceByKey at <console>:26

scala> res7.toDebugString
res8: String =
(2) ShuffledRDD[2] at reduceByKey at <console>:26 []
 +-(2) MapPartitionsRDD[1] at map at <console>:26 []
    |  ParallelCollectionRDD[0] at parallelize at <console>:24 []

scala> val words = res7.sortByKey().collect();
[Stage 0:>                                    (0 + 2) / 2]

scala> words.foreach(println)
(a,2)
(b,1)

scala> :quit`;

test.each([
  ["as it is", SESSION],
  ["with Windows line ends", SESSION.replaceAll("\n", "\r\n")],
  ["indented by tabs", SESSION.replace(/^/gm, "\t")],
  ["after a byte order mark", `\ufeff${SESSION}`],
])("a whole session runs %s", async (_, source) => {
  expect(await outputOf(source)).toBe("(a,2)\n(b,1)\n");
});

test.each([
  [
    "results are numbered where the transcript shows none",
    "scala> 1 + 1\nscala> print(0)\nscala> res0 * 2\nscala> print(res2)",
    "04",
  ],
  [
    "a function keeps the value that it saw",
    "scala> val a = 1\nscala> def f = a\nscala> val a = 2\nscala> print(f + a)",
    "3",
  ],
  [
    "inputs do not run into each other",
    "scala> val a = List(1)\nscala> (0)\nscala> { print(a) }",
    "List(1)",
  ],
  [
    "an input that starts with a dot goes on from the last value",
    "scala> val a = List(1)\nscala> .map(_ + 1)\nscala> print((a, res0))",
    "(List(1),List(2))",
  ],
  [
    "a chain may go on under its prompt",
    "scala> val a = List(1)\n         .map(_ + 1)\nscala> print(a)",
    "List(2)",
  ],
  [
    "the bars may be missing",
    'scala> def f(n: Int) = {\n  "(" * n\n}\nf: (n: Int)String\nscala> print(f(2))',
    "((",
  ],
  [
    "a chain may end its lines with dots",
    "scala> List(1).\n     | map(_ + 1).\nforeach(print)\n2",
    "2",
  ],
  [
    "a comment does not end an input, or start a string",
    'scala> val a = // """\n  1\na: Int = 1\nscala> print(a)',
    "1",
  ],
  [
    "a string may hold brackets, and go on without bars",
    'scala> val a = """)\n("""\na: String\nscala> print(a)',
    ")\n(",
  ],
  [
    "what is pasted is one input",
    "scala> :paste\n// Entering paste mode (ctrl-D to finish)\n\ndef a: Int = b\ndef b = 1\n\n// Exiting paste mode, now interpreting.\n\na: Int\nscala> print(a)",
    "1",
  ],
  [
    "a class may be defined again",
    "scala> case class P(a: Int)\ndefined class P\nscala> case class P(a: Int, b: Int)\nscala> print(P(1, 2))",
    "P(1,2)",
  ],
])("%s", async (_, source, output) => {
  expect(await outputOf(source)).toBe(output);
});

test("a string that spans lines holds neither the bars nor their margin", async () => {
  expect(await outputOf('scala> print("""a\n     | b""")')).toBe("a\nb");
});

test.each([
  ["lines", `scala> {\n${"f(1)\n".repeat(50_000)}`],
  ["quotation marks", `scala> "${'\\"'.repeat(200_000)}\n1`],
])("an unfinished input of many %s is read in one pass", (_, source) => {
  expect(readTranscript(source)?.inputs).toHaveLength(1);
});
