import { atMost, exactly } from "../goals";
import type { Lesson } from "../lesson";
import { INPUT_PARTITIONS, RESULT_PARTITIONS, SHUFFLES } from "../measures";

export const coalesce: Lesson = {
  id: "coalesce",
  title: "coalesce against repartition",
  text: "Both change the number of partitions. `coalesce` glues whole partitions together inside a stage: in Data flow, 3 become 2 with no shuffle, and their sizes are uneven. Since it never splits one, it cannot raise the count: `coalesce(6)` would leave 3. `repartition` can, because it deals single elements across a shuffle.",
  program: {
    scala: `val nums = sc.parallelize(
  Seq(1, 2, 3, 4, 5, 6), 3)

val result = nums.coalesce(2)

println(result.getNumPartitions)
println(result.collect().mkString(" "))
`,
    ts: `const nums = sc.parallelize(
  [1, 2, 3, 4, 5, 6], 3);

const result = nums.coalesce(2);

println(result.getNumPartitions());
println(result.collect().join(" "));
`,
  },
  question: {
    text: "Now the 6 numbers are dealt to 6 partitions. How do they end up?",
    change: [["coalesce(2)", "repartition(6)"]],
    choices: ["One in each", "All in one", "Some get none"],
    answer: "Some get none",
    why: "Each task deals in turn from a starting slot of its own, and knows nothing of the others. Their deals overlap, which leaves 2 partitions empty. The sizes even out only when each task has many elements to deal.",
    view: "Shuffles",
  },
  challenge: {
    text: "After the filter, 4 partitions are too many. End with 2, as this does, but without a shuffle.",
    start: {
      scala: `val nums = sc.parallelize(
  Seq(1, 2, 3, 4, 5, 6, 7, 8), 4)

val evens = nums
  .filter(_ % 2 == 0)
  .repartition(2)

evens.collect().foreach(println)
`,
      ts: `const nums = sc.parallelize(
  [1, 2, 3, 4, 5, 6, 7, 8], 4);

const evens = nums
  .filter((n) => n % 2 === 0)
  .repartition(2);

evens.collect().forEach(println);
`,
    },
    prints: ["2", "4", "6", "8"],
    inputs: 8,
    otherData: ["7, 8", "7, 10"],
    goals: [
      atMost(SHUFFLES, 0),
      exactly(INPUT_PARTITIONS, 4),
      exactly(RESULT_PARTITIONS, 2),
    ],
    hint: "To lower the count, no partition has to be split.",
    solution: [["repartition", "coalesce"]],
    why: "No shuffle, but there is a price: the whole stage, filter and all, now runs as only 2 tasks.",
  },
};
