import { atLeast } from "../goals";
import type { Lesson } from "../lesson";
import { INPUT_PARTITIONS } from "../measures";

export const aggregate: Lesson = {
  id: "aggregate",
  title: "aggregate and its zero",
  text: "These numbers add up to 15, so folding them from 5 should give 20. Spark prints 35. Each of the 3 tasks starts from the zero value, and the driver starts from it once more to merge their results. The strip under Data flow marks each use. `fold` is `aggregate` with one function for both steps.",
  program: {
    scala: `val nums = sc.parallelize(
  Seq(1, 2, 3, 4, 5), 3)

val total = nums.fold(5)(_ + _)

println(total)
`,
    ts: `const nums = sc.parallelize(
  [1, 2, 3, 4, 5], 3);

const total = nums.fold(5, (a, b) => a + b);

println(total);
`,
  },
  question: {
    text: "With 6 partitions for 5 numbers, one is empty. What is printed?",
    change: [["3)", "6)"]],
    choices: ["35", "45", "50"],
    answer: "50",
    why: "An empty partition still has a task, and its result is the zero value. With the driver's, that makes 7 fives. Choose a zero that changes nothing, and the partitions cannot change the answer.",
  },
  challenge: {
    text: "The squares of 2 and 3 add up to 13, but this prints 97. Make it right, and keep both partitions.",
    start: {
      scala: `val nums = sc.parallelize(Seq(2, 3), 2)

val total = nums.fold(0)(
  (sum, n) => sum + n * n)

println(total)
`,
      ts: `const nums = sc.parallelize([2, 3], 2);

const total = nums.fold(0,
  (sum, n) => sum + n * n);

println(total);
`,
    },
    prints: ["13"],
    inputs: 2,
    otherData: ["2, 3", "2, 5"],
    goals: [atLeast(INPUT_PARTITIONS, 2)],
    hint: "The tasks return 4 and 9, and the driver merges them with the same function, squaring them again. `aggregate` takes a second function for merging.",
    solution: [
      ["fold", "aggregate"],
      {
        scala: ["n * n)", "n * n,\n  (a, b) => a + b)"],
        ts: ["n * n)", "n * n,\n  (a, b) => a + b)"],
      },
    ],
    why: "The first function adds an element to a sum, in a task. The second adds two sums, on the driver, and squares nothing.",
  },
};
