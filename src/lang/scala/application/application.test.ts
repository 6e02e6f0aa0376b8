import fc from "fast-check";
import { expect, test } from "vitest";
import { outputOf } from "../run.fixture";
import { toApplication } from "./application";

const codeOf = (source: string, options = {}) =>
  toApplication(source, options).code;

test("a script's statements go into main, and its classes beside it", () => {
  const source = `import scala.math.abs
// A point.
case class P(x: Int)

val n = 1 // one
object Near { def to = n }
(sc.range(0, n)).count()
object Far
`;
  expect(codeOf(source).replace(/\/\/ Serializable.*\n/, ""))
    .toBe(`import scala.math.abs
// A point.
case class P(x: Int)

object Main extends Serializable {
  def main(args: Array[String]): Unit = {
    val sc = org.apache.spark.SparkContext.getOrCreate()

    val n = 1 // one
    object Near { def to = n }
    (sc.range(0, n)).count()

    sc.stop()
  }
}

object Far
`);
});

test.each([
  [
    "a string of several lines",
    'print("""a  \n\n  b""")\nprint(s"""${1}\n c""")',
  ],
  ["statements on one line", "val a = 1; class B; { print(a) }; (print(2))"],
  ["nested comments", "print(1) /* a /* b */\n c */ // d\nclass E\nprint(2)"],
  ["an object called Main", "object Main { val a = 1 }\nprint(Main.a)"],
  ["Windows line ends", "val a = 1\r\nclass B\r\nprint(a)\r\n"],
  ["nothing", ""],
  [
    "an import that changes a name halfway",
    "print(Set(1))\nimport scala.collection.mutable.Set\nobject A { val s = Set(2) }\nprint(A.s)",
  ],
  [
    "an import from a value",
    "val a = List(1, 2)\nobject B { val c = a.sum }\nimport B._\nprint(c)",
  ],
  [
    "a name that is defined again",
    "scala> val a = 1\nscala> def f = a\nscala> val a = 2\nscala> print(f + a)",
  ],
  [
    "a class that is defined again",
    "scala> case class P(a: Int)\nscala> print(P(1))\nscala> case class P(a: Int, b: Int)\nscala> print(P(1, 2))",
  ],
  [
    "a library's name that is defined later",
    "scala> print(List(1))\nscala> val List = 2\nscala> print(List)",
  ],
  [
    "results, in parentheses too",
    "scala> (1 + 1)\nres7: Int = 2\nscala> .toString\nscala> { print(res8 + res7) }",
  ],
  ["a string across bars", 'scala> print("""a\n     | b""")'],
  [
    "a paste",
    "scala> :paste\n// Entering paste mode\n\ndef a: Int = b\ndef b = 1\n\n// Exiting paste mode\na: Int\nscala> print(a)",
  ],
])("as an application, %s prints the same", async (_, source) => {
  expect(await outputOf(codeOf(source))).toBe(await outputOf(source));
});

test("every word of the application can be traced to its line and column", () => {
  const forms = [
    (word: string) => `val ${word} = 1`,
    (word: string) => `class ${word} {}`,
    (word: string) => `object ${word} {\n  // note\n}`,
    (word: string) => `(f(\n\t${word}));`,
    (word: string) => `conf.setMaster(${word})`,
    (word: string) => `f("""\n ${word}""")`,
  ];
  const statement = fc.tuple(
    fc.constantFrom(...forms),
    fc.constantFrom("\n", "\n\n  ", " // c\r\n", "; "),
  );
  fc.assert(
    fc.property(fc.array(statement, { maxLength: 8 }), (statements) => {
      const source = statements
        .map(([form, gap], index) => form(`word${index}`) + gap)
        .join("");
      const { code, lines, positionOf } = toApplication(source);
      statements.forEach((_, index) => {
        const word = `word${index}`;
        const before = source.split(word)[0].split("\n");
        const line = before.length;
        const column = before.at(-1)!.length + 1;
        expect(code.split(word)).toHaveLength(2);
        expect(positionOf(code.indexOf(word))).toEqual({ line, column });
        expect(lines[code.split(word)[0].split("\n").length - 1]).toBe(line);
      });
    }),
    { seed: 8, numRuns: 60 },
  );
});

test("sc and spark are made only if the script needs them", () => {
  expect(codeOf("def f(sc: Int) = sc")).not.toContain("getOrCreate");
  expect(codeOf("val sc = mine\nsc.stop()")).not.toContain("getOrCreate");
  expect(codeOf("spark.sql(q).show()")).toContain("val spark = ");
  expect(codeOf("scala> sc.stop()\nscala> val sc = mine")).toMatch(
    /val sc = .*getOrCreate[^]*locally \{\n\s+val sc = mine/,
  );
});

test.each([
  ["object A { def main(args: Array[String]) = () }", "A"],
  ["package a\npackage b\nobject B\nobject C extends App", "a.b.C"],
  ["trait Job extends App\nobject D extends Job", "D"],
])("%j stays as it is, and starts at %s", (source, mainClass) => {
  expect(toApplication(source)).toMatchObject({ code: source, mainClass });
});

test.each([
  "new SparkConf().setMaster(M)",
  "conf setMaster M",
  'conf.set("spark.master", M)',
  'System.setProperty("spark.master", M)',
  "SparkSession.builder.master(M).getOrCreate()",
  'builder.config("spark.master", M)',
  'new org.apache.spark.SparkContext(M, "name")',
  'new SparkContext(appName = "name", master = M)',
])("the master in %s yields to the submitted one", (source) => {
  const { code, masters } = toApplication(source);
  expect(code).toContain(
    source.replace(/\bM\b/, 'scala.sys.props.getOrElse("spark.master", M)'),
  );
  expect(masters).toEqual([{ line: 1, column: source.search(/\bM\b/) + 1 }]);
  expect(codeOf(source, { keepsMaster: true })).toContain(source);
});

test.each(["new SparkContext(conf)", "chess.master(1)", "sc.master"])(
  "%s sets no master",
  (source) => expect(toApplication(source).masters).toEqual([]),
);

test("only paths are replaced", () => {
  const source = 'sc.objectFile[Int]("/a"); f("/a"); val b = "hdfs:///a"';
  expect(codeOf(source, { replacePath: () => "z" }).match(/".*"/g)).toEqual([
    '"z"',
    '"/a"',
    '"z"',
  ]);
});

test("a syntax error has the program's own position", () => {
  expect(() =>
    toApplication("scala> 1\nres0: Int = 1\nscala> val = 2"),
  ).toThrow(
    expect.objectContaining({
      name: "SyntaxError",
      details: { position: { line: 3, column: 12 } },
    }),
  );
  expect(() => toApplication("package a\nclass B")).toThrow(/main method/);
});
