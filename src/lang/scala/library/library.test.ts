import { expect, test } from "vitest";
import { outputOf } from "../run.fixture";

// Corners that no recording reaches. The results follow the sources of Scala 2.13 and of Java.

const textOf = (expression: string): Promise<string> =>
  outputOf(`import collection.mutable._, scala.util.Try, java.time._
    print(try { ${expression} } catch { case e: Exception => e })`);

const ILLEGAL = "java.lang.IllegalArgumentException";

test.each([
  ['"a-b-c".replaceFirst("(-)", "[$1]")', "a[-]b-c"],
  [
    String.raw`"a/b".replaceAll("/", "\\")`,
    `${ILLEGAL}: character to be escaped is missing`,
  ],
  [
    '"a/b".replaceFirst("/", "$")',
    `${ILLEGAL}: Illegal group reference: group index is missing`,
  ],
  ['"a/b".replaceAll("/", "$x")', `${ILLEGAL}: Illegal group reference`],
  [
    String.raw`val s = "C:\\Export."; s.matches(java.util.regex.Pattern.quote(s))`,
    "true",
  ],
  [String.raw`"C:\\Ex" match { case s"C:\\E$rest" => rest }`, "x"],
  ['"aba".lastIndexOf("a", -1)', "-1"],
  ['("ab".startsWith("a", -1), "ab".startsWith("", 3))', "(false,false)"],
  [String.raw`"a\r".stripLineEnd + "b\r\n".stripLineEnd`, "ab"],
  ['"abc".patch(-1, "x", 1)', "xbc"],
  ["List(Double.NaN, 0.0, -0.0).sorted", "List(-0.0, 0.0, NaN)"],
  ["Try(0).fold(_.getMessage, n => (1 / n).toString)", "/ by zero"],
  ['-BigDecimal("1E+3")', "-1E+3"],
  [`BigDecimal("-${"1".repeat(40)}").abs`, "1".repeat(40)],
  [
    'LocalDate.of(2020, 1, 2).format(format.DateTimeFormatter.ofPattern("yyyy-mm-dd"))',
    "java.time.temporal.UnsupportedTemporalTypeException: Unsupported field: MinuteOfHour",
  ],
  [
    `LocalDate.of(2020, 1, 2).format(format.DateTimeFormatter.ofPattern("'H'd"))`,
    "H2",
  ],
  ["val b = Buffer[Int](); b.remove(0, 0); b", "ArrayBuffer()"],
  ["Try(Buffer(1, 2).remove(1, 2)).isFailure", "true"],
  ["val q = Queue(1, 2); q.remove(1, 2); q", "Queue(1)"],
  [
    "Buffer(1).remove(0, -1)",
    `${ILLEGAL}: removing negative number of elements: -1`,
  ],
  ["Try(Buffer(1).insertAll(2, List(1))).isFailure", "true"],
  ["val b = Buffer(1, 2); b.insertAll(1, b); b", "ArrayBuffer(1, 1, 2, 2)"],
  ["val b = Buffer(0); b.insertAll(0, 1 to 200000); b.size", "200001"],
  ["Vector(0).patch(0, 1 to 200000, 1).size", "200000"],
  ['new StringBuilder("a").insert(0, "b" * 200000).size', "200001"],
  ["Buffer(1, 2).dropInPlace(-1)", "ArrayBuffer(1, 2)"],
  [
    'val m = new java.util.HashMap[Int, String]; m.put(1, "a"); m.compute(1, (_, _) => null); m',
    "{}",
  ],
  [
    "java.util.Collections.max(new java.util.ArrayList[String])",
    "java.util.NoSuchElementException",
  ],
  [
    "val s = new java.util.HashSet[Int]; s.add(1); (s.contains(1), s.contains(1L))",
    "(true,false)",
  ],
  [
    "var it = Iterator(0); var i = 1; while (i < 4) { val n = i; it = it ++ Iterator(n); i += 1 }; it.toList",
    "List(0, 1, 2, 3)",
  ],
  [
    "def go(n: Int, it: Iterator[Int]): Iterator[Int] = if (n == 0) it else go(n - 1, it ++ List(n)); go(2, Iterator(3)).toList",
    "List(3, 2, 1)",
  ],
  [
    "var all = LazyList(0); var i = 1; while (i < 3) { val rest = all; all = i #:: rest; i += 1 }; all.take(5).toList",
    "List(2, 1, 0)",
  ],
  [
    "object O { def f(n: => Int) = n; def f(s: String) = 0 }; O.f(1 match { case unused => 2 })",
    "2",
  ],
])("%s gives %s", async (expression, text) => {
  expect(await textOf(expression)).toBe(text);
});

test.each([
  ['(" " * 400000 + "a ").stripTrailing.length', "400001"],
  [String.raw`("\r" * 400000).stripMargin.length`, "400000"],
  ['("1" * 400000 + "x").toDoubleOption', "None"],
  ['Try(BigDecimal("1" * 400000 + "x")).isFailure', "true"],
  ['"%,d".format(BigInt(10).pow(300000)).length', "400001"],
])("%s does not backtrack", async (expression, text) => {
  expect(await textOf(expression)).toBe(text);
});
