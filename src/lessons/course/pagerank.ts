import { atMost } from "../goals";
import type { Lesson } from "../lesson";
import { SHUFFLES } from "../measures";

export const pageRank: Lesson = {
  id: "pagerank",
  title: "PageRank",
  text: "Each round, a page shares its rank among the pages it links to, and its new rank comes from what it receives. The loop only builds lineage: both rounds run in 1 job. `links` is partitioned once and cached, and `ranks` keeps the same partitioner, so in Lineage every join is narrow. That leaves 3 shuffles. Ranks are printed in thousandths.",
  program: {
    scala: `val links = sc.parallelize(Seq(("a", "b"),
  ("a", "c"), ("b", "c"), ("c", "a")), 2)
  .groupByKey().cache()
var ranks = links.mapValues(_ => 1.0)
for (_ <- 1 to 2)
  ranks = links.join(ranks).values
    .flatMap { case (to, rank) =>
      to.map(p => (p, rank / to.size)) }
    .reduceByKey(_ + _)
    .mapValues(sum => 0.15 + 0.85 * sum)
ranks.mapValues(r => math.round(r * 1000))
  .collect().foreach(println)
`,
    ts: `const links = sc.parallelize([["a", "b"],
  ["a", "c"], ["b", "c"], ["c", "a"]], 2)
  .groupByKey().cache();
let ranks = links.mapValues(() => 1);
for (let i = 0; i < 2; i++)
  ranks = links.join(ranks).values()
    .flatMap(([to, rank]) =>
      to.map((p) => [p, rank / to.length]))
    .reduceByKey((a, b) => a + b)
    .mapValues((sum) => 0.15 + 0.85 * sum);
ranks.mapValues((r) => Math.round(r * 1000))
  .collect().forEach(println);
`,
  },
  view: "Lineage",
  question: {
    text: "With 4 rounds, how many shuffles are there?",
    change: [{ scala: ["1 to 2", "1 to 4"], ts: ["i < 2", "i < 4"] }],
    choices: ["5", "6", "12"],
    answer: "5",
    why: "One groups the links, and each round adds one for `reduceByKey`, since rank really has to move between pages. The links never move again.",
    view: "Lineage",
  },
  challenge: {
    text: "Someone added a step to drop repeated links, and now there are 6 shuffles. Keep the step, and get back to 3.",
    start: [
      {
        scala: [
          ".groupByKey().cache()",
          ".groupByKey()\n  .map { case (p, to) => (p, to.toSet) }\n  .cache()",
        ],
        ts: [
          ".groupByKey().cache()",
          ".groupByKey()\n  .map(([p, to]) => [p, [...new Set(to)]])\n  .cache()",
        ],
      },
    ],
    prints: ["(a,1361)", "(b,575)", "(c,1064)"],
    inputs: 4,
    otherData: ['"b", "c"', '"b", "a"'],
    goals: [atMost(SHUFFLES, 3)],
    hint: "Follow the partitioner in Lineage. Where is it lost, and does that step change any key?",
    solution: [
      {
        scala: ["map { case (p, to) => (p, to.toSet) }", "mapValues(_.toSet)"],
        ts: [
          "map(([p, to]) => [p, [...new Set(to)]])",
          "mapValues((to) => [...new Set(to)])",
        ],
      },
    ],
    why: "Without a partitioner the links were shuffled again in every round, cached or not. A cache saves computing an RDD; only a partitioner saves moving it.",
  },
};
