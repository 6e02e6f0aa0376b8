import { atMost } from "../goals";
import type { Lesson } from "../lesson";
import { JOBS, SHUFFLES } from "../measures";

export const sorting: Lesson = {
  id: "sorting",
  title: "Sorting",
  text: "A sort gives each partition a range of keys, and to choose the ranges it must look at the data. So `sortByKey`, though a transformation, runs a job at once to sample the keys. There are 2 jobs here; pick each above Data flow. The first chooses the bound 4. The second shuffles by it, so the input is read twice.",
  program: {
    scala: `val times = sc.parallelize(Seq(
  (7, "ann"), (2, "bo"), (9, "cy"),
  (4, "di"), (8, "ed"), (1, "flo")), 2)

val sorted = times.sortByKey()

sorted.collect().foreach(println)
`,
    ts: `const times = sc.parallelize([
  [7, "ann"], [2, "bo"], [9, "cy"],
  [4, "di"], [8, "ed"], [1, "flo"]], 2);

const sorted = times.sortByKey();

sorted.collect().forEach(println);
`,
  },
  question: {
    text: "The sort now puts everything in a single partition. How many jobs run?",
    change: [["sortByKey()", "sortByKey(true, 1)"]],
    choices: ["1", "2", "3"],
    answer: "1",
    why: "A single range has no bounds to choose, so nothing is sampled. The shuffle is still there, and one task sorts all 6 records, which will not do for large data.",
  },
  challenge: {
    text: "This sorts everyone to find the 3 fastest. Same answer, in 1 job with no shuffle.",
    start: [
      {
        scala: [
          "sorted = times.sortByKey()\n\nsorted.collect()",
          "best = times.sortByKey().take(3)\n\nbest",
        ],
        ts: [
          "sorted = times.sortByKey();\n\nsorted.collect()",
          "best = times.sortByKey().take(3);\n\nbest",
        ],
      },
    ],
    prints: ["(1,flo)", "(2,bo)", "(4,di)"],
    isOrdered: true,
    inputs: 6,
    otherData: ['7, "ann"', '3, "ann"'],
    goals: [atMost(JOBS, 1), atMost(SHUFFLES, 0)],
    hint: "Each partition could send the driver just its own least few. Look for an action with “Ordered” in its name.",
    solution: [["sortByKey().take(3)", "takeOrdered(3)"]],
    why: "Each task keeps its least elements as it reads, and the driver merges those short lists.",
  },
};
