import { expect, test } from "vitest";
import { receiverAt } from "./receiver";
import { REFERENCE } from "./reference";

const rdd = REFERENCE.get("RDD");

test("a member has Scala's signatures and the declarations' prose, without examples", () => {
  const { signatures, doc, receiver, result } = rdd.get("reduceByKey");
  expect([receiver, result]).toEqual(["RDD[(K, V)]", "RDD"]);
  expect(signatures).toContain(
    "(partitioner: Partitioner, func: (V, V) => V): RDD[(K, V)]",
  );
  expect(doc).toContain("Merges each key's values into one");
  expect(doc).toContain("`func`: Must be associative");
});

test("the prose is true of Scala", () => {
  expect(rdd.get("groupByKey").doc).not.toContain("array");
  expect(rdd.get("collect").doc).toContain("partial function");
});

test("nothing of the compiler's or of TypeScript's shows", () => {
  for (const members of REFERENCE.values()) {
    for (const { signatures, doc } of members.values()) {
      expect(signatures.join()).not.toMatch(/using|Runtime|\bTag\[|= found/);
      expect(doc).not.toMatch(/@example|=> \[|\*\//);
    }
  }
});

test.each([
  ["sc.|", "SparkContext"],
  ["spark.sparkContext.|", "SparkContext"],
  ["val c = new SparkContext(conf)\nc.|", "SparkContext"],
  ["val c = SparkContext.getOrCreate()\nc.|", "SparkContext"],
  ['new SparkConf().setAppName(")").|', "SparkConf"],
  [
    'val s = SparkSession.builder.master("a").getOrCreate()\ns.|',
    "SparkSession",
  ],
  [
    'val a = sc.textFile("a")\nval b = a // c\n  .map { x => (x, 1) }\nb\n  .|',
    "RDD",
  ],
  ["var a = sc.makeRDD[Int](Seq(1)); a.|", "RDD"],
  ["def f(n: Int, data: RDD[Int]) = data.|", "RDD"],
  ["def load(n: Int) =\n  sc.parallelize(1 to n)\nload(3).|", "RDD"],
  ["scala> val a = sc.makeRDD(1 to 3)\na: Int = (\nscala> val a = a.|", "RDD"],
  ["def load(p: (Int, Int)) = sc.makeRDD(Seq(p))\nload((1, 2)).|", "RDD"],
  ["def load(f: (Int) => Int) = sc.makeRDD(Seq(f(1)))\nload(g).|", "RDD"],
  ["ran.|", "RDD"],
  ['sc.textFile("a").collect().|', undefined],
  ['sc.textFile("a").map(line => line.split(" ").|', undefined],
  ["val a = sc.makeRDD(1 to 3)\n{ val a: List[Int] = Nil; a.|", undefined],
  ["val a = List(1)\na.|", undefined],
  ["val a = a\na.|", undefined],
  ['println("sc.|")', undefined],
  ["// sc.|", undefined],
])("in %j the receiver is %s", (marked, expected) => {
  const [code, offset] = [marked.replace("|", ""), marked.indexOf("|")];
  expect(receiverAt(code, offset, REFERENCE, new Set(["ran"]))).toBe(expected);
});

test("a chain is followed across any number of blank lines", () => {
  const code = `val a = sc${"\n".repeat(200_000)}.range(0, 1)\na.`;
  expect(receiverAt(code, code.length, REFERENCE)).toBe("RDD");
});
