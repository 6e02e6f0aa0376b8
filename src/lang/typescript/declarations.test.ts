import ts from "typescript";
import { expect, test } from "vitest";
import { LESSONS } from "../../lessons/lessons";
import { programOf } from "../../lessons/programs";
import { SECTIONS } from "../../lessons/reference/sections";
import { STEPS } from "../../project/place";
import { EXAMPLES, wordCountOf } from "../../project/examples";
import { runsMethod } from "./api/methods.fixture";
import { RDD } from "./api/rdd";
import { SparkContext } from "./api/spark-context";
import { SPARK_RDD_METHODS } from "../spark-methods";
import { COMPILER_OPTIONS } from "./compiler-options";

const declarations = Object.values(
  import.meta.glob("./declarations/*.d.ts", {
    query: "?raw",
    import: "default",
    eager: true,
  }),
).join("\n");

/** The lines of each program that the editor would mark. */
function errorLines(programs) {
  const files = new Map([
    ["/api.d.ts", declarations],
    ...programs.map((code, index) => [`/${index}.ts`, code]),
  ]);
  const host = ts.createCompilerHost(COMPILER_OPTIONS);
  const { readFile } = host;
  host.readFile = (name) => files.get(name) ?? readFile(name);
  const program = ts.createProgram(
    [...files.keys()],
    { ...COMPILER_OPTIONS, types: [], skipDefaultLibCheck: true },
    host,
  );
  return [...files.keys()].map((name) => {
    const file = program.getSourceFile(name);
    return program
      .getSemanticDiagnostics(file)
      .map(({ start }) => file.getLineAndCharacterOfPosition(start).line + 1);
  });
}

test("the declarations, the examples and ordinary pipelines have no type errors", () => {
  const programs = [
    ...EXAMPLES.map(({ code }) => code.ts),
    wordCountOf("a.txt").ts,
    `const counts: [string, number][] = sc.parallelize(["a"]).map(w => [w, 1]).reduceByKey((a, b) => a + b).collect();`,
    `sc.parallelize([["a", 1.5]]).mapValues((v) => [v, 1]).reduceByKey((a, b) => [a[0] + b[0], a[1] + b[1]]).mapValues(([s, n]) => s / n);`,
    `sc.parallelize(["a b"]).flatMap((l) => l.split(" ").map((w) => [w, 1])).reduceByKey((a, b) => a + b);`,
    `sc.parallelize([1]).map((n) => [[n, "x"], [n, 1]]).groupByKey().mapValues((all) => all[0][1].toFixed()).sortByKey();`,
    `sc.parallelize([1]).mapPartitionsWithIndex(function* (i, part) { for (const n of part) yield [n, i]; }).groupByKey();`,
    `sc.parallelize([["a", 1]]).reduceByKey(Math.max).join(sc.parallelize([["a", "b"]])).map(([, [n, s]]) => s.repeat(n));`,
    `sc.parallelize([["a", ["b", "c"]], ["b", ["c"]]]).flatMap(([, to]) => to.map((t) => [t, 1 / to.length])).reduceByKey((a, b) => a + b);`,
    `sc.parallelize([["a", 1]]).mapValues((v): number[] => [v]).reduceByKey((a, b) => a.concat(b));`,
    `const merge = <K, V>(rdd: RDD<[K, V]>, f: (a: V, b: V) => V): RDD<[K, V]> => rdd.reduceByKey(f);`,
    `sc.parallelize([{ age: 1 }]).keyBy((p) => p.age).partitionBy(new HashPartitioner(2)).values().foreach(println);`,
    `sc.parallelize([["a", 1]]).aggregateByKey([0, 0], ([sum, n], v) => [sum + v, n + 1], (a, b) => [a[0] + b[0], a[1] + b[1]]).mapValues(([s, n]) => s / n).values().mean();`,
    `sc.parallelize([["a", 1]]).combineByKey((v) => [v, 1], ([sum, n], v) => [sum + v, n + 1], (l, r) => [l[0] + r[0], l[1] + r[1]], 3).foldByKey([0, 0], (a) => a);`,
    `sc.parallelize([["a", 1]]).aggregateByKey(0, Math.max, (a, b) => a + b).foldByKey(0, (a, b) => a + b).leftOuterJoin(sc.parallelize([["a", "b"]])).map(([, [n, s]]) => s?.repeat(n));`,
    `const a = sc.range(0, 9); a.aggregate("", (s, n) => s + n, (s, t) => s + t).length + a.fold(0, (x, y) => x + y) + a.histogram(3)[1][0];
     a.zipPartitions(a.map(String), (ns, ss) => [...ns].map((n) => [n, [...ss][0].length])).cogroup(a.zipWithIndex(), 2).collect(([k, [l]]) => (l.length ? k : undefined)).sum();
     a.keyBy((n) => n).partitionBy(new RangePartitioner(2, a.zip(a))).foreach(() => TaskContext.get().partitionId());`,
    `import { sc as context, type RDD, Serializable } from "shuffleboard";
     class A implements Serializable { f<T>(rdd: RDD<T>): RDD<[T, number]> { return rdd.map((x) => [x, 1]); } }
     new A().f(context.parallelize([1]));`,
  ];
  expect(errorLines(programs)).toEqual([[], ...programs.map(() => [])]);
});

test("the twins that show the API on real Spark have no type errors", () => {
  const twins = import.meta.glob("../../../conformance/programs/api-*.ts", {
    query: "?raw",
    import: "default",
    eager: true,
  });
  const [, ...found] = errorLines(Object.values(twins));
  expect(found.length).toBeGreaterThan(0);
  expect(Object.keys(twins).filter((_, at) => found[at].length > 0)).toEqual(
    [],
  );
});

test("the lessons and the reference have no type errors", () => {
  const programs = [
    ...LESSONS.flatMap((lesson) =>
      STEPS.map((step) => programOf(lesson, step, "ts").code),
    ),
    ...Object.values(SECTIONS)
      .flat()
      .map(({ code }) => code.ts),
  ];
  const [, ...found] = errorLines(programs);
  expect(programs.filter((_, at) => found[at].length > 0)).toEqual([]);
});

test("misuse is a type error on its line", () => {
  const misuses = [
    `sc.parallelize(["a"]).sum();`,
    `sc.parallelize([1, 2])\n.reduceByKey((a, b) => a);`,
    `sc.parallelize([["a", 1, 2]])\n.groupByKey();`,
    `sc.parallelize([["a", 1]])\n.reduceByKey((a, b) => "x");`,
    `sc.parallelize([1])\n.map((n) => n.toUpperCase());`,
    `sc.parallelize([1])\n.flatMap((n) => n);`,

    `sc.parallelize([1])\n.sortBy((n) => ({ n }));`,
  ];
  const [, ...found] = errorLines(misuses);
  for (const lines of found) expect(lines.length).toBeGreaterThan(0);
  expect(found.slice(3)).toEqual([[2], [2], [2], [2]]);
});

test("the declarations list just the methods that run, each with its docs", () => {
  const file = ts.createSourceFile(
    "api.d.ts",
    declarations,
    ts.ScriptTarget.Latest,
    true,
  );
  const membersOf = (name) =>
    file.statements
      .flatMap((statement) => statement.body?.statements ?? [])
      .filter((statement) => statement.name?.text === name)
      .flatMap(({ members }) => members)
      .filter((member) => member.name);
  const namesOf = (name) =>
    [...new Set(membersOf(name).map((member) => member.name.text))].sort();

  expect(namesOf("RDD")).toEqual(
    SPARK_RDD_METHODS.filter((name) => runsMethod(RDD, name)).sort(),
  );
  expect(
    namesOf("SparkContext").filter((name) => !runsMethod(SparkContext, name)),
  ).toEqual([]);
  const undocumented = [
    ...membersOf("RDD"),
    ...membersOf("SparkContext"),
  ].filter((member) => !member.jsDoc);
  expect(undocumented.map((member) => member.name.text)).toEqual([]);
});
