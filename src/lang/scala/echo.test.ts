import { expect, test } from "vitest";
import { outputOf, run } from "./run.fixture";

async function echoes(source: string): Promise<string[]> {
  const { values = [], problem } = await run(source);
  expect(problem).toBeUndefined();
  return values.map(({ text }) => text);
}

const PAIRS = 'sc.parallelize(Seq(("a", 1), ("b", 2)))';

// The texts are those of the Scala 2.13.17 shell with Spark's jars, but for the file in a call site.
test.each([
  [
    `val rdd = ${PAIRS}`,
    "val rdd: org.apache.spark.rdd.RDD[(String, Int)] = ParallelCollectionRDD[0] at parallelize at main.scala:1",
  ],
  [
    `${PAIRS}.reduceByKey(_ + _)`,
    "val res0: org.apache.spark.rdd.RDD[(String, Int)] = ShuffledRDD[1] at reduceByKey at main.scala:1",
  ],
  [
    `${PAIRS}.collect()`,
    "val res0: Array[(String, Int)] = Array((a,1), (b,2))",
  ],
  [
    `${PAIRS}.glom().collect()`,
    "val res0: Array[Array[(String, Int)]] = Array(Array((a,1)), Array((b,2)))",
  ],
  [
    `${PAIRS}.collectAsMap()`,
    "val res0: scala.collection.Map[String,Int] = HashMap(a -> 1, b -> 2)",
  ],
  [
    `${PAIRS}.partitioner`,
    "val res0: Option[org.apache.spark.Partitioner] = None",
  ],
  [`${PAIRS}.lookup("a")`, "val res0: Seq[Int] = ArraySeq(1)"],
  [
    "sc.parallelize(1 to 3).stats()",
    "val res0: org.apache.spark.util.StatCounter = (count: 3, mean: 2.000000, stdev: 0.816497, max: 3.000000, min: 1.000000)",
  ],
  ["var x = 1", "var x: Int = 1"],
  ["val u = ()", "val u: Unit = ()"],
  ["null", "val res0: Null = null"],
  ["1.5f", "val res0: Float = 1.5"],
  ['"a\\nb"', "val res0: String =\na\nb"],
  ['List("a", "", " b")', 'val res0: List[String] = List(a, "", " b")'],
  ['Some("")', "val res0: Some[String] = Some()"],
  ['(Array(1), "")', 'val res0: (Array[Int], String) = (Array(1),"")'],
  [
    "Map(1 -> Array(1))",
    "val res0: scala.collection.immutable.Map[Int,Array[Int]] = Map(1 -> Array(1))",
  ],
  ["Map(1 -> 2).keys", "val res0: Iterable[Int] = Set(1)"],
  [
    "Map(1 -> 2).mapValues(_ + 1)",
    "val res0: scala.collection.MapView[Int,Int] = MapView(<not computed>)",
  ],
  [
    "1 to 3",
    "val res0: scala.collection.immutable.Range.Inclusive = Range 1 to 3",
  ],
  ["(1 to 3).map(_ + 1)", "val res0: IndexedSeq[Int] = Vector(2, 3, 4)"],
  [
    "collection.mutable.Set(1)",
    "val res0: scala.collection.mutable.Set[Int] = HashSet(1)",
  ],
  [
    "collection.immutable.TreeMap(1 -> 2)",
    "val res0: scala.collection.immutable.TreeMap[Int,Int] = TreeMap(1 -> 2)",
  ],
  ["Iterator(1)", "val res0: Iterator[Int] = <iterator>"],
  ["List(Some(1), None)", "val res0: List[Option[Int]] = List(Some(1), None)"],
  ['List(1, "a")', "val res0: List[Any] = List(1, a)"],
  ["Left(1)", "val res0: scala.util.Left[Int,Nothing] = Left(1)"],
  [
    "val e: Either[String, Int] = Right(1)",
    "val e: Either[String,Int] = Right(1)",
  ],
  ["BigInt(1)", "val res0: scala.math.BigInt = 1"],
  ["new java.util.ArrayList[Int]", "val res0: java.util.ArrayList[Int] = []"],
  ['new StringBuilder("a")', "val res0: StringBuilder = a"],
  ['new Exception("a")', "val res0: Exception = java.lang.Exception: a"],
  [
    'case class P(n: String, a: Array[Int]); Array(P("a", null))',
    "val res0: Array[P] = Array(P(a,null))",
  ],
])("%s is echoed as the shell does", async (source, text) => {
  expect(await echoes(source)).toEqual([text]);
});

test("every expression but an assignment takes a number", async () => {
  expect(await echoes("println(1)\nvar x = 1\nx = 2\nx += 1\nx")).toEqual([
    "var x: Int = 1",
    "val res1: Int = 3",
  ]);
});

test("a pattern shows each of its names", async () => {
  expect(await echoes('val (a, b) = (1, "s")')).toEqual([
    "val a: Int = 1",
    "val b: String = s",
  ]);
});

test("a long value is cut at 800 characters", async () => {
  const [text] = await echoes("(1 to 1000).toArray");
  expect(text).toHaveLength(800);
  expect(text).toMatch(/, \d*,? ?\.\.\.$/);
});

test.each([
  ["None", "val res0 = None"],
  [
    "trait T; case object A extends T; case object B extends T; List(A, B)",
    "val res0 = List(A, B)",
  ],
])("%s has no type where scalac's would be another", async (source, text) => {
  expect(await echoes(source)).toEqual([text]);
});

test("echoing runs none of the program's lazy work, and prints nothing", async () => {
  const source = `val v = List(1).view.map(println)
    val it = Iterator(1).map(println)
    val l = LazyList.from(1).map(println)
    val loud = new Object { override def toString = { println("!"); "loud" } }`;
  expect(await outputOf(source)).toBe("");
});

test("an App's values are echoed", async () => {
  expect(await echoes("object A extends App { val n = 1 + 1 }")).toEqual([
    "val n: Int = 2",
  ]);
});
