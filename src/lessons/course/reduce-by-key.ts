import { atLeast, atMost } from "../goals";
import type { Lesson } from "../lesson";
import { INPUT_PARTITIONS, RECORDS_SHUFFLED } from "../measures";

export const reduceByKey: Lesson = {
  id: "reduce-by-key",
  title: "reduceByKey against groupByKey",
  text: "To total each key, its values must meet in one partition. `groupByKey` gets them there by sending every pair: in Data flow, all 8 records cross the shuffle, only to become 2 totals. On a real cluster that crossing is disk and network, often the slowest part of a job.",
  program: {
    scala: `val sales = sc.parallelize(Seq(
  ("tea", 2), ("egg", 5), ("tea", 1),
  ("tea", 4), ("egg", 3), ("egg", 6),
  ("tea", 7), ("egg", 1)), 2)

val result = sales
  .groupByKey().mapValues(_.sum)

result.collect().foreach(println)
`,
    ts: `const sales = sc.parallelize([
  ["tea", 2], ["egg", 5], ["tea", 1],
  ["tea", 4], ["egg", 3], ["egg", 6],
  ["tea", 7], ["egg", 1]], 2);

const result = sales
  .groupByKey().mapValues((all) =>
    all.reduce((a, b) => a + b));

result.collect().forEach(println);
`,
  },
  question: {
    text: "`reduceByKey` gives the same totals. How many records cross its shuffle?",
    change: [
      {
        scala: ["groupByKey().mapValues(_.sum)", "reduceByKey(_ + _)"],
        ts: [
          "groupByKey().mapValues((all) =>\n    all.reduce((a, b) => a + b))",
          "reduceByKey((a, b) => a + b)",
        ],
      },
    ],
    choices: ["2", "4", "8"],
    answer: "4",
    why: "Each task totals its own pairs first, and sends one record for each key it has: 2 keys from each of 2 tasks. More sales of these goods would add nothing to that.",
    view: "Compare",
  },
  challenge: {
    text: "This finds the biggest sale of each item. Same answer, with at most 4 records shuffled.",
    start: [
      {
        scala: ["_.sum", "_.max"],
        ts: ["all.reduce((a, b) => a + b)", "Math.max(...all)"],
      },
    ],
    prints: ["(tea,7)", "(egg,6)"],
    inputs: 8,
    otherData: ['"tea", 2', '"tea", 9'],
    goals: [atMost(RECORDS_SHUFFLED, 4), atLeast(INPUT_PARTITIONS, 2)],
    hint: "The biggest of all is the biggest of each partition's biggest.",
    solution: [
      {
        scala: ["groupByKey().mapValues(_.max)", "reduceByKey(_ max _)"],
        ts: [
          "groupByKey().mapValues((all) =>\n    Math.max(...all))",
          "reduceByKey((a, b) => Math.max(a, b))",
        ],
      },
    ],
    why: "Any function that does not mind order or grouping can run before the shuffle as well as after it.",
  },
};
