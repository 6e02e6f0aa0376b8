import { atMost } from "../goals";
import type { Lesson } from "../lesson";
import { LARGEST_INPUT } from "../measures";

export const partitions: Lesson = {
  id: "partitions",
  title: "Partitions",
  text: "An RDD is a collection cut into partitions. Each partition goes to a task of its own, and tasks run side by side. In Data flow, the boxes p0 and p1 are partitions: `parallelize` cut 7 numbers into slices of 3 and 4, in order. `mapPartitions` sees one partition at a time, so you get a sum for each.",
  program: {
    scala: `val nums = sc.parallelize(
  Seq(1, 2, 3, 4, 5, 6, 7), 2)

val sums = nums
  .mapPartitions(p => Iterator(p.sum))

println(sums.collect().mkString(" "))
`,
    ts: `const nums = sc.parallelize(
  [1, 2, 3, 4, 5, 6, 7], 2);

const sums = nums.mapPartitions((p) =>
  [[...p].reduce((a, b) => a + b, 0)]);

println(sums.collect().join(" "));
`,
  },
  question: {
    text: "The same numbers are cut into 3 partitions. Which sums are printed?",
    change: [[", 2)", ", 3)"]],
    choices: ["6 15 7", "3 7 18", "12 7 9"],
    answer: "3 7 18",
    why: "Slices keep the order and are as even as they can be: here 2, 2 and 3 numbers. Where a number goes depends on its position, not on its value.",
  },
  challenge: {
    text: "Print the total of all the numbers, 28, without giving any task more than 2 of them.",
    start: [],
    prints: ["28"],
    inputs: 7,
    otherData: ["6, 7", "6, 9"],
    goals: [atMost(LARGEST_INPUT, 2)],
    hint: "Ask for more partitions, then add up their sums with the action `reduce`.",
    solution: [
      [", 2)", ", 4)"],
      {
        scala: ['collect().mkString(" ")', "reduce(_ + _)"],
        ts: ['collect().join(" ")', "reduce((a, b) => a + b)"],
      },
    ],
    why: "With 4 partitions none is too large. Each task sends its sum to the driver, and `reduce` adds those.",
  },
};
