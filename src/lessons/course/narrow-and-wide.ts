import { atMost } from "../goals";
import type { Lesson } from "../lesson";
import { SHUFFLES } from "../measures";

export const narrowAndWide: Lesson = {
  id: "narrow-and-wide",
  title: "Narrow and wide",
  text: "A dependency is narrow if a task reads whole parent partitions by itself: a grey arrow in Data flow. It is wide if other tasks must first write their elements to shuffle files: an orange ribbon. Counting arrows will not tell you which. Here the one partition of `colours` feeds both of those in `cartesian`: each task just computes it for itself, in 1 narrow stage.",
  program: {
    scala: `val sizes = sc.parallelize(Seq("S", "L"), 2)
val colours = sc.parallelize(
  Seq("red", "blue"), 1)

val shirts = sizes.cartesian(colours)
val result = shirts

result.collect().foreach(println)
`,
    ts: `const sizes = sc.parallelize(["S", "L"], 2);
const colours = sc.parallelize(
  ["red", "blue"], 1);

const shirts = sizes.cartesian(colours);
const result = shirts;

result.collect().forEach(println);
`,
  },
  question: {
    text: "Now every partition feeds just one child, through `coalesce` with its `shuffle` flag set. How many stages run?",
    change: [["= shirts", "= shirts.coalesce(1, true)"]],
    choices: ["1", "2", "3"],
    answer: "2",
    why: "There is a single child, and still it is wide: 2 tasks write shuffle files, and 1 task in a new stage fetches them. What counts is how the data travels, not how many arrows there are.",
  },
  challenge: {
    text: "This groups the shirts only to take the groups apart again. Same answer, with no shuffle.",
    start: [
      {
        scala: [
          "= shirts",
          "= shirts.groupByKey()\n  .flatMapValues(_.map(_.toUpperCase))",
        ],
        ts: [
          "= shirts",
          "= shirts.groupByKey()\n  .flatMapValues((all) =>\n    all.map((c) => c.toUpperCase()))",
        ],
      },
    ],
    prints: ["(S,RED)", "(S,BLUE)", "(L,RED)", "(L,BLUE)"],
    inputs: 4,
    otherData: ['"blue"', '"teal"'],
    goals: [atMost(SHUFFLES, 0)],
    hint: "No shirt needs to meet another. `mapValues` changes each value where it is.",
    solution: [
      {
        scala: [
          ".groupByKey()\n  .flatMapValues(_.map(_.toUpperCase))",
          "\n  .mapValues(_.toUpperCase)",
        ],
        ts: [
          ".groupByKey()\n  .flatMapValues((all) =>\n    all.map((c) => c.toUpperCase()))",
          "\n  .mapValues((c) => c.toUpperCase())",
        ],
      },
    ],
    why: "Work on one element at a time is always narrow. A shuffle is for elements that have to meet.",
  },
};
