import { atLeast, atMost } from "../goals";
import type { Lesson } from "../lesson";
import { INPUT_READ, LOSSES } from "../measures";

export const recovery: Lesson = {
  id: "recovery",
  title: "Lineage and recovery",
  text: "Spark keeps no spare copy of its work. It keeps the lineage: how each partition was made. Here executor 2 is killed after the 3 map tasks, and its shuffle files go with it. In Data flow a fetch fails, in red, and just 1 map task runs again, in violet. The answer is the same as without the kill.",
  program: {
    scala: `val words = sc.parallelize(Seq(
  "a", "b", "b", "c", "a", "b"), 3)

val counts = words
  .map(w => (w, 1))
  .reduceByKey(_ + _, 2)

counts.collect().foreach(println)
`,
    ts: `const words = sc.parallelize([
  "a", "b", "b", "c", "a", "b"], 3);

const counts = words
  .map((w) => [w, 1])
  .reduceByKey((a, b) => a + b, 2);

counts.collect().forEach(println);
`,
  },
  settings: { kills: [{ executor: 2, after: 3 }] },
  question: {
    text: "Executor 1 is killed instead, at the same moment. How many map tasks run again?",
    change: [],
    settings: { kills: [{ executor: 1, after: 3 }] },
    choices: ["1", "2", "3"],
    answer: "2",
    why: "It had run the tasks for p0 and p2, so those are the files that are lost. What survives on the other executor is not computed again.",
  },
  challenge: {
    text: "Executor 2 dies between these jobs with a cached block, so 6 input records are read, not 4. Survive the kill without reading any twice.",
    start: {
      scala: `import org.apache.spark.storage.StorageLevel

val nums = sc.parallelize(Seq(1, 2, 3, 4), 2)
val squares = nums.map(n => n * n)
  .persist(StorageLevel.MEMORY_ONLY)

println(squares.count())
println(squares.max())
`,
      ts: `const nums = sc.parallelize([1, 2, 3, 4], 2);
const squares = nums.map((n) => n * n)
  .persist(StorageLevel.MEMORY_ONLY);

println(squares.count());
println(squares.max());
`,
    },
    settings: { kills: [{ executor: 2, after: 2 }] },
    prints: ["4", "16"],
    inputs: 4,
    otherData: ["3, 4", "3, 5"],
    goals: [atMost(INPUT_READ, 4), atLeast(LOSSES, 1)],
    hint: "A storage level whose name ends in `_2` keeps each block on two executors.",
    solution: [["MEMORY_ONLY", "MEMORY_ONLY_2"]],
    why: "The surviving executor has a replica, so nothing is recomputed. That takes twice the memory, which is why lineage is the default.",
  },
};
