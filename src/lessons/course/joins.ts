import { atMost } from "../goals";
import type { Lesson } from "../lesson";
import { SHUFFLES } from "../measures";

export const joins: Lesson = {
  id: "joins",
  title: "Joins",
  text: "`join` pairs the values that share a key, and drops a key that only one side has. Is it wide? Its own dependency is one-to-one, but show the hidden RDDs in Lineage and it is 3 RDDs. The first, a `CoGroupedRDD`, decides for each input whether to shuffle it. Neither input has a partitioner here, so it shuffles both.",
  program: {
    scala: `import org.apache.spark.HashPartitioner

val names = sc.parallelize(Seq(
  (1, "ann"), (2, "bo"), (3, "cy")), 2)
val orders = sc.parallelize(Seq(
  (1, 20), (3, 40), (1, 50), (4, 10)), 2)

val joined = names
  .join(orders, new HashPartitioner(2))

joined.collect().foreach(println)
`,
    ts: `const names = sc.parallelize([
  [1, "ann"], [2, "bo"], [3, "cy"]], 2);
const orders = sc.parallelize([
  [1, 20], [3, 40], [1, 50], [4, 10]], 2);

const joined = names
  .join(orders, new HashPartitioner(2));

joined.collect().forEach(println);
`,
  },
  view: "Lineage",
  question: {
    text: "`names` is partitioned first. Which inputs does the join itself shuffle?",
    change: [
      ["= names\n", "= names\n  .partitionBy(new HashPartitioner(2))\n"],
    ],
    choices: ["Neither", "Only orders", "Both"],
    answer: "Only orders",
    why: "The partitioner of `names` equals the join's, so its keys are already in place and that side is narrow. One join can be narrow on one side and wide on the other. Select an edge to see the partitioners compared.",
    view: "Lineage",
  },
  challenge: {
    text: "This totals the orders and then joins them, in 3 shuffles. Same answer, one shuffle fewer.",
    start: [
      {
        scala: [
          "val joined = names\n  .join(orders",
          "val totals = orders.reduceByKey(_ + _, 3)\nval joined = names\n  .join(totals",
        ],
        ts: [
          "const joined = names\n  .join(orders",
          "const totals = orders\n  .reduceByKey((a, b) => a + b, 3);\nconst joined = names\n  .join(totals",
        ],
      },
    ],
    prints: ["(1,(ann,70))", "(3,(cy,40))"],
    inputs: 7,
    otherData: ["4, 10", "2, 10"],
    goals: [atMost(SHUFFLES, 2)],
    hint: "`reduceByKey` leaves a partitioner behind. Does it equal the join's?",
    solution: [{ scala: ["_, 3)", "_, 2)"], ts: ["b, 3)", "b, 2)"] }],
    why: "Hash partitioners are equal when their counts are. The totals now stay where `reduceByKey` put them.",
  },
};
