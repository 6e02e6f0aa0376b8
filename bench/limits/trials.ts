import type { LanguageId } from "../../src/lang/language";

export interface Trial extends Record<LanguageId, string> {
  name: string;
  /** What its output or its error must say. Without this it never ends, and is stopped. */
  says?: RegExp;
  succeeds?: boolean;
  /** It may take a tab with it, unless the browser gives the cluster a process of its own. */
  mayCrash?: boolean;
  /** The text of `data.txt`. */
  data?: () => string;
}

/** For a program whose calls are spelt alike in both languages. */
const both = (code: string) => ({ ts: code, scala: code });

const OVERFLOW = /StackOverflowError|RangeError: Maximum call stack/;
const MEMORY = /out of memory|elements in one collection|An array can hold/;
const PAIRS = {
  ts: "const pairs = sc.range(0, 1e6, 1, 4).map((n) => [(n * 7919) % 1000003, n]);\n",
  scala:
    "val pairs = sc.range(0, 1000000, 1, 4).map(n => (n * 7919 % 1000003, n))\n",
};
const MILLION = "sc.range(0, 1000000)";

export const LONG_LINE = (): string => "to be or not ".repeat(4_000_000);

/** More than Shuffleboard can do. */
const EXCESSES: Trial[] = [
  { name: "endless loop on the driver", ...both("while (true) {}") },
  {
    name: "endless loop in a task",
    ...both("sc.range(0, 4).foreach(n => { while (true) {} })"),
  },
  {
    name: "endless recursion on the driver",
    ts: "const f = (n: number): number => f(n + 1) + 1;\nf(0);",
    scala: "def f(n: Long): Long = f(n + 1) + 1\nf(0)",
    says: OVERFLOW,
  },
  {
    name: "endless recursion in a task",
    ts: "const f = (n: number): number => f(n + 1) + 1;\nsc.range(0, 4).map(f).count();",
    scala: "def f(n: Long): Long = f(n + 1) + 1\nsc.range(0, 4).map(f).count()",
    says: OVERFLOW,
  },
  {
    name: "endless printing on the driver",
    ...both('while (true) println("again")'),
    says: /5,000,000 lines of output/,
  },
  {
    name: "endless printing in a task",
    ...both('sc.range(0, 4).foreach(n => { while (true) println("again") })'),
    says: /5,000,000 lines of output/,
  },
  {
    name: "endless jobs",
    ts: "const one = sc.range(0, 2);\nwhile (true) one.count();",
    scala: "val one = sc.range(0, 2)\nwhile (true) one.count()",
    says: /20,000 jobs/,
  },
  {
    name: "runaway array on the driver",
    ts: "const all = [];\nwhile (true) all.push(1);",
    scala:
      "val all = scala.collection.mutable.ArrayBuffer[Int]()\nwhile (true) all += 1",
    says: MEMORY,
    mayCrash: true,
  },
  {
    name: "runaway allocation in a task",
    ts: "sc.range(0, 4).foreach(() => { const all = []; while (true) all.push(Array(100000).fill(0.5)); });",
    scala:
      "sc.range(0, 4).foreach { n => var all = List[Array[Double]](); while (true) all = new Array[Double](100000) :: all }",
    says: MEMORY,
    mayCrash: true,
  },
  {
    name: "runaway string",
    ts: 'let text = "a";\nwhile (true) text += text;',
    scala: 'var text = "a"\nwhile (true) text += text',
    says: /larger than Shuffleboard can hold/,
  },
  {
    name: "million by million, counted",
    ...both(`${MILLION}.cartesian(${MILLION}).count()`),
    says: /100,000,000 pairs/,
  },
  {
    name: "million by million, collected",
    ...both(`${MILLION}.cartesian(${MILLION}).collect()`),
    says: /10,000,000 elements collected/,
  },
  {
    name: "a million partitions",
    ...both("sc.range(0, 10).repartition(1000000).count()"),
    says: /10,000 partitions/,
  },
  {
    name: "lineage 10,000 deep",
    ts: "let rdd = sc.range(0, 4);\nfor (let i = 0; i < 10000; i++) rdd = rdd.map((n) => n + 1);\nrdd.count();",
    scala:
      "var rdd = sc.range(0, 4)\nfor (i <- 1 to 10000) rdd = rdd.map(_ + 1)\nrdd.count()",
    says: /1,200 RDDs in a row/,
  },
];

/** Large, and within the limits. */
const ALLOWED: Trial[] = [
  {
    name: "lineage 500 deep",
    ts: "let rdd = sc.range(0, 4);\nfor (let i = 2; i < 500; i++) rdd = rdd.mapPartitions(function* (all) { for (const n of all) yield n + 1; });\nprintln(rdd.max());",
    scala:
      "var rdd = sc.range(0, 4)\nfor (i <- 2 until 500) rdd = rdd.mapPartitions(_.map(_ + 1))\nprintln(rdd.max())",
    says: /^501$/m,
  },
  {
    name: "1,000 shuffles in a row",
    ts: "let rdd = sc.range(0, 4);\nfor (let i = 0; i < 1000; i++) rdd = rdd.groupBy((n) => n, 1).keys();\nprintln(rdd.count());",
    scala:
      "var rdd = sc.range(0, 4)\nfor (i <- 1 to 1000) rdd = rdd.groupBy((n: Long) => n, 1).keys\nprintln(rdd.count())",
    says: /^4$/m,
  },
  {
    name: "a 52 MB line of data",
    ts: 'println(sc.textFile("data.txt").flatMap((line) => line.trim().split(" ")).countByValue().get("be"));',
    scala:
      'println(sc.textFile("data.txt").flatMap(_.split(" ")).countByValue().apply("be"))',
    data: LONG_LINE,
    says: /^4000000$/m,
  },
  {
    name: "word count of 10 M lines",
    ts: 'println(sc.textFile("data.txt").flatMap((line) => line.split(" ")).map((word) => [word, 1]).reduceByKey((a, b) => a + b).lookup("be")[0]);',
    scala:
      'println(sc.textFile("data.txt").flatMap(_.split(" ")).map((_, 1)).reduceByKey(_ + _).lookup("be").head)',
    data: () => "to be\nor not\n".repeat(5_000_000),
    says: /^5000000$/m,
  },
  ...["join(pairs)", "groupByKey()", "sortByKey()"].map((call) => ({
    name: `${call.split("(")[0]} of 1 M`,
    ts: `${PAIRS.ts}println(pairs.${call}.collect().length);`,
    scala: `${PAIRS.scala}println(pairs.${call}.collect().length)`,
    says: /^1000000$/m,
  })),
  {
    name: "PageRank of 1 M links",
    ts: `const links = sc.range(0, 1e6, 1, 4).map((n) => [n % 100000, (n * 7919) % 99991]).groupByKey().cache();
let ranks = links.mapValues(() => 1);
for (let i = 0; i < 10; i++)
  ranks = links.join(ranks).values().flatMap(([to, rank]) => to.map((page) => [page, rank / to.length])).reduceByKey((a, b) => a + b).mapValues((sum) => 0.15 + 0.85 * sum);
println(ranks.count());`,
    scala: `val links = sc.range(0, 1000000, 1, 4).map(n => (n % 100000, n * 7919 % 99991)).groupByKey().cache()
var ranks = links.mapValues(_ => 1.0)
for (i <- 1 to 10)
  ranks = links.join(ranks).values.flatMap { case (to, rank) => to.map(page => (page, rank / to.size)) }.reduceByKey(_ + _).mapValues(0.15 + 0.85 * _)
println(ranks.count())`,
    says: /^99991$/m,
  },
];

export const TRIALS: Trial[] = [
  ...EXCESSES,
  ...ALLOWED.map((trial) => ({ ...trial, succeeds: true })),
];

export const MALFORMED_TRACE =
  '{"format":"shuffleboard-trace","version":1,"trace":{"rdds":[null]}}';
