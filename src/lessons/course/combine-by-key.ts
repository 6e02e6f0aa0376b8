import { atLeast, atMost } from "../goals";
import type { Lesson } from "../lesson";
import { INPUT_PARTITIONS, RECORDS_SHUFFLED } from "../measures";

export const combineByKey: Lesson = {
  id: "combine-by-key",
  title: "combineByKey",
  text: "`reduceByKey` and its kin are built on `combineByKey`, which takes three functions. The first starts a combiner from a key's first value in a partition. The second adds another value from that partition, written `+` here. The third merges combiners after the shuffle, written `|`. In Data flow, watch ann's marks become `4+8|7+1`.",
  program: {
    scala: `val marks = sc.parallelize(Seq(
  ("ann", 4), ("cy", 5), ("ann", 8),
  ("ann", 7), ("cy", 9), ("ann", 1)), 2)

val result = marks.combineByKey(
  (v: Int) => s"$v",
  (c: String, v: Int) => s"$c+$v",
  (c: String, d: String) => s"$c|$d")

result.collect().foreach(println)
`,
    ts: `const marks = sc.parallelize([
  ["ann", 4], ["cy", 5], ["ann", 8],
  ["ann", 7], ["cy", 9], ["ann", 1]], 2);

const result = marks.combineByKey(
  (v) => String(v),
  (c, v) => c + "+" + v,
  (c, d) => c + "|" + d);

result.collect().forEach(println);
`,
  },
  question: {
    text: "The marks are cut into 3 partitions instead. What does ann get?",
    change: [[", 2)", ", 3)"]],
    choices: ["4+8|7+1", "4|8+7|1", "4|8|7|1"],
    answer: "4|8+7|1",
    why: "The first function runs once for each key in each partition, not once for each key. Only `8` and `7` share a partition now. Real functions must give the same answer however the data is cut.",
  },
  challenge: {
    text: "This averages each pupil's marks by shuffling all 6. Same answer, with at most 4 records shuffled.",
    start: [
      {
        scala: [
          '.combineByKey(\n  (v: Int) => s"$v",\n  (c: String, v: Int) => s"$c+$v",\n  (c: String, d: String) => s"$c|$d")',
          ".groupByKey()\n  .mapValues(all => all.sum / all.size)",
        ],
        ts: [
          '.combineByKey(\n  (v) => String(v),\n  (c, v) => c + "+" + v,\n  (c, d) => c + "|" + d)',
          ".groupByKey()\n  .mapValues((all) =>\n    all.reduce((a, b) => a + b) / all.length)",
        ],
      },
    ],
    prints: ["(ann,5)", "(cy,7)"],
    inputs: 6,
    otherData: ['"ann", 4', '"ann", 8'],
    goals: [atMost(RECORDS_SHUFFLED, 4), atLeast(INPUT_PARTITIONS, 2)],
    hint: "Averages cannot be merged, but pairs of a sum and a count can. Divide at the very end.",
    solution: [
      {
        scala: [
          ".groupByKey()\n  .mapValues(all => all.sum / all.size)",
          ".combineByKey[(Int, Int)](\n  (v: Int) => (v, 1),\n  (c, v) => (c._1 + v, c._2 + 1),\n  (c, d) => (c._1 + d._1, c._2 + d._2)\n).mapValues { case (sum, n) => sum / n }",
        ],
        ts: [
          ".groupByKey()\n  .mapValues((all) =>\n    all.reduce((a, b) => a + b) / all.length)",
          ".combineByKey(\n  (v) => [v, 1],\n  ([sum, n], v) => [sum + v, n + 1],\n  (c, d) => [c[0] + d[0], c[1] + d[1]],\n).mapValues(([sum, n]) => sum / n)",
        ],
      },
    ],
    why: "A combiner need not have the type of the values. Each task sends one sum and count for each pupil.",
  },
};
