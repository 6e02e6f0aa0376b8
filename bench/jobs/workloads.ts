import type { LanguageId } from "../../src/lang/language";
import * as plain from "./plain-loops";

/** One job, three ways. Each gives one line, which depends on all of the input. */
export interface Workload extends Record<LanguageId, string> {
  name: string;
  files: string[];
  loop(...texts: string[]): string;
}

const pairsTs = (file: string) =>
  `sc.textFile("${file}").map((line): [number, number] => { const f = line.split(" "); return [Number(f[0]), Number(f[1])]; })`;
const pairsScala = (file: string) =>
  `sc.textFile("${file}").map { line => val f = line.split(" "); (f(0).toInt, f(1).toInt) }`;

/** What any job costs, whatever its size. */
export const NOTHING: Workload = {
  name: "Two records",
  files: [],
  loop: () => String([1, 2].length),
  ts: "console.log(sc.parallelize([1, 2], 2).count());",
  scala: "println(sc.parallelize(Seq(1, 2), 2).count())",
};

export const WORD_COUNT: Workload = {
  name: "Word count",
  files: ["words.txt"],
  loop: plain.wordCount,
  ts: `const counts = sc.textFile("words.txt").flatMap((line) => line.split(" ")).map((word): [string, number] => [word, 1]).reduceByKey((a, b) => a + b);
console.log(counts.map(([word, n]) => (word.length * n) % 1000).reduce((a, b) => a + b));`,
  scala: `val counts = sc.textFile("words.txt").flatMap(line => line.split(" ")).map(word => (word, 1)).reduceByKey(_ + _)
println(counts.map { case (word, n) => (word.length * n) % 1000 }.reduce(_ + _))`,
};

export const WORKLOADS: Workload[] = [
  WORD_COUNT,
  {
    name: "reduceByKey",
    files: ["pairs.txt"],
    loop: plain.reduceByKey,
    ts: `const sums = ${pairsTs("pairs.txt")}.reduceByKey((a, b) => a + b);
console.log(sums.map(([key, sum]) => (key + sum) % 1000).reduce((a, b) => a + b));`,
    scala: `val sums = ${pairsScala("pairs.txt")}.reduceByKey(_ + _)
println(sums.map { case (key, sum) => (key + sum) % 1000 }.reduce(_ + _))`,
  },
  {
    name: "groupByKey",
    files: ["pairs.txt"],
    loop: plain.groupByKey,
    ts: `const groups = ${pairsTs("pairs.txt")}.groupByKey();
console.log(groups.map(([key, values]) => (key + values.length * Math.max(...values)) % 1000).reduce((a, b) => a + b));`,
    scala: `val groups = ${pairsScala("pairs.txt")}.groupByKey()
println(groups.map { case (key, values) => (key + values.size * values.max) % 1000 }.reduce(_ + _))`,
  },
  {
    name: "sortByKey",
    files: ["pairs.txt"],
    loop: plain.sortByKey,
    ts: `const sorted = ${pairsTs("pairs.txt")}.sortByKey();
const some = sorted.filter(([, value]) => value === 0).keys().collect();
console.log(some.reduce((hash, key) => (hash * 31 + key) % 1000003, 0));`,
    scala: `val sorted = ${pairsScala("pairs.txt")}.sortByKey()
val some = sorted.filter { case (_, value) => value == 0 }.keys.collect()
println(some.foldLeft(0)((hash, key) => (hash * 31 + key) % 1000003))`,
  },
  {
    name: "join",
    files: ["pairs.txt", "names.txt"],
    loop: plain.join,
    ts: `const names = sc.textFile("names.txt").map((line): [number, string] => { const f = line.split(" "); return [Number(f[0]), f[1]]; });
const joined = ${pairsTs("pairs.txt")}.join(names);
console.log(joined.map(([key, [value, name]]) => (key + value * name.length) % 1000).reduce((a, b) => a + b));`,
    scala: `val names = sc.textFile("names.txt").map { line => val f = line.split(" "); (f(0).toInt, f(1)) }
val joined = ${pairsScala("pairs.txt")}.join(names)
println(joined.map { case (key, (value, name)) => (key + value * name.length) % 1000 }.reduce(_ + _))`,
  },
  {
    name: "PageRank",
    files: ["links.txt"],
    loop: plain.pageRank,
    ts: `const links = ${pairsTs("links.txt")}.groupByKey().cache();
let ranks = links.mapValues(() => 1);
for (let round = 1; round <= 10; round++) {
  const shares = links.join(ranks).values().flatMap(([targets, rank]) => targets.map((target): [number, number] => [target, rank / targets.length]));
  ranks = shares.reduceByKey((a, b) => a + b).mapValues((sum) => 0.15 + 0.85 * sum);
}
console.log(Math.trunc(ranks.map(([page, rank]) => (page % 100) * rank).reduce((a, b) => a + b)));`,
    scala: `val links = ${pairsScala("links.txt")}.groupByKey().cache()
var ranks = links.mapValues(_ => 1.0)
for (round <- 1 to 10) {
  val shares = links.join(ranks).values.flatMap { case (targets, rank) => targets.map(target => (target, rank / targets.size)) }
  ranks = shares.reduceByKey(_ + _).mapValues(sum => 0.15 + 0.85 * sum)
}
println(ranks.map { case (page, rank) => (page % 100) * rank }.reduce(_ + _).toInt)`,
  },
];
