import { atMost, exactly } from "../goals";
import type { Lesson } from "../lesson";
import { INPUT_PARTITIONS, TASKS } from "../measures";

export const jobsStagesTasks: Lesson = {
  id: "jobs-stages-tasks",
  title: "Jobs, stages and tasks",
  text: "An action starts a job. Spark cuts the job into stages at each shuffle, and runs a stage as one task for each of its partitions. Here `collect` starts 1 job of 2 stages: 3 tasks before the shuffle and 2 after it. The timeline under Data flow shows which executor ran each task.",
  program: {
    scala: `val words = sc.parallelize(Seq(
  "sun", "snow", "sun",
  "sun", "rain", "sun"), 3)

val counts = words
  .map(w => (w, 1))
  .reduceByKey(_ + _, 2)

counts.collect().foreach(println)
`,
    ts: `const words = sc.parallelize([
  "sun", "snow", "sun",
  "sun", "rain", "sun"], 3);

const counts = words
  .map((w) => [w, 1])
  .reduceByKey((a, b) => a + b, 2);

counts.collect().forEach(println);
`,
  },
  question: {
    text: "A second action follows, and nothing is cached. How many tasks does its job run?",
    change: [
      {
        scala: ["(println)\n", "(println)\nprintln(counts.count())\n"],
        ts: ["(println);\n", "(println);\nprintln(counts.count());\n"],
      },
    ],
    choices: ["0", "2", "5"],
    answer: "2",
    why: "Shuffle files outlive their job. The second job finds them, skips the stage that wrote them, and runs only the last. In that job's picture the skipped stage is dashed; a cache hit would be green.",
  },
  challenge: {
    text: "Two actions print the counts and the number of different words, in 11 tasks. Keep both actions, and get down to 7.",
    start: [
      {
        scala: [
          "(println)\n",
          "(println)\nprintln(words.distinct().count())\n",
        ],
        ts: [
          "(println);\n",
          "(println);\nprintln(words.distinct().count());\n",
        ],
      },
    ],
    prints: ["(sun,4)", "(snow,1)", "(rain,1)", "3"],
    inputs: 6,
    otherData: ['"rain", "sun"', '"rain", "ice"'],
    goals: [atMost(TASKS, 7), exactly(INPUT_PARTITIONS, 3)],
    hint: "`distinct` makes a shuffle of its own. Which RDD already has one element for each word?",
    solution: [["words.distinct()", "counts"]],
    why: "The second job reuses the first one's shuffle files, so it adds only 2 tasks.",
  },
};
