import type { Twin } from "./twin";

/**
 * What every generated program starts with, line for line in both languages.
 *
 * `show` prints a value alike in both, `hashOf` turns any value into an Int that depends on its
 * order, and `mix` is neither commutative nor associative, so it exposes the order of combining.
 */
export const PRELUDE: Twin[] = [
  {
    scala: `import org.apache.spark.{HashPartitioner, Partitioner, RangePartitioner, SparkContext, TaskContext}`,
    ts: ``,
  },
  { scala: `import org.apache.spark.rdd.RDD`, ts: `` },
  {
    scala: `case class Point(x: Int, label: String)`,
    ts: `class Point extends Serializable { constructor(readonly x: number, readonly label: string) { super(); } }`,
  },
  { scala: `object Shared {`, ts: `` },
  {
    scala: `def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }`,
    ts: `function show(value: unknown): string { return Array.isArray(value) || value instanceof Map ? "(" + [...value].map(show) + ")" : value instanceof Point ? "Point(" + value.x + "," + value.label + ")" : String(value); }`,
  },
  {
    scala: `def hashOf(value: Any): Int = { val text = show(value); var sum = 7; var at = 0; while (at < text.length) { sum = (sum * 31 + text.charAt(at)) % 1000003; at += 1 }; sum }`,
    ts: `function hashOf(value: unknown): number { const text = show(value); let sum = 7; for (let at = 0; at < text.length; at++) sum = (sum * 31 + text.charCodeAt(at)) % 1000003; return sum; }`,
  },
  {
    scala: `def mix(a: Int, b: Int): Int = (a * 31 + b) % 9973`,
    ts: `const mix = (a: number, b: number) => (a * 31 + b) % 9973;`,
  },
  {
    scala: `def range(size: Int): Seq[Int] = 0 until size`,
    ts: `const range = (size: number) => [...Array(size).keys()];`,
  },
  {
    scala: `def rounded(value: Double): String = if (value.isNaN) "NaN" else math.floor(value * 100 + 0.4321).toLong.toString`,
    ts: `const rounded = (value: number) => String(Math.floor(value * 100 + 0.4321));`,
  },
  {
    scala: `def sorted(items: Iterable[Any]): List[String] = items.toList.map(show).sorted`,
    ts: `const sorted = (items: Iterable<unknown>) => [...items].map(show).sort();`,
  },
  {
    scala: `def say(value: Any): Unit = println(show(value).take(40) + " #" + hashOf(value))`,
    ts: `const say = (value: unknown) => println(show(value).slice(0, 40) + " #" + hashOf(value));`,
  },
  {
    scala: `def digest[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => part.length + "#" + hashOf(part)).mkString(" "))`,
    ts: `const digest = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => part.length + "#" + hashOf(part)).join(" "));`,
  },
  {
    scala: `def describe[T](rdd: RDD[T]): Unit = { println(rdd.toDebugString); println(rdd.partitioner.isDefined) }`,
    ts: `const describe = <T,>(rdd: RDD<T>) => { println(rdd.toDebugString()); println(rdd.partitioner() !== null); };`,
  },
  { scala: `}`, ts: `` },
  { scala: `import Shared._`, ts: `` },
  {
    scala: `class ByText(count: Int) extends Partitioner { def numPartitions: Int = count; def getPartition(key: Any): Int = hashOf(key) % count }`,
    ts: `class ByText extends Partitioner { constructor(readonly count: number) { super(); } numPartitions() { return this.count; } getPartition(key: unknown) { return hashOf(key) % this.count; } }`,
  },
];
