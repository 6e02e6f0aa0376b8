import { atMost } from "../goals";
import type { Lesson } from "../lesson";
import { CACHED_RDDS, ELEMENTS_MADE, INPUT_READ } from "../measures";

export const cache: Lesson = {
  id: "cache",
  title: "Cache",
  text: "`squares` looks like data in memory, but it is only a recipe: its partitions exist while a task needs them, and then they are gone. So each action starts again from the source. Output has 8 `squaring` lines for 4 numbers, and in Data flow both jobs do all the work. `cache` asks the executors to keep the partitions.",
  program: {
    scala: `val nums = sc.parallelize(Seq(1, 2, 3, 4), 2)
val squares = nums.map { n =>
  println(s"squaring $n")
  n * n
}

println(squares.count())
println(squares.max())
`,
    ts: `const nums = sc.parallelize([1, 2, 3, 4], 2);
const squares = nums.map((n) => {
  println("squaring " + n);
  return n * n;
});

println(squares.count());
println(squares.max());
`,
  },
  question: {
    text: "`cache` is called between the two actions. How many `squaring` lines are there now?",
    change: [["squares.max()", "squares.cache().max()"]],
    choices: ["4", "8", "12"],
    answer: "8",
    why: "`cache` only marks the RDD. The first job's partitions were already gone, so the second computes them again and keeps them, in green, for a job that never comes. Mark an RDD before its first action.",
  },
  challenge: {
    text: "Two RDDs are cached here, and still every number is squared twice. Square each once, and cache only 1 RDD.",
    start: {
      scala: `val nums = sc.parallelize(Seq(1, 2, 3, 4), 2)
val squares = nums.map(n => n * n)

val low = squares.filter(_ < 5).cache()
val high = squares.filter(_ >= 5).cache()

println(low.max())
println(high.min())
`,
      ts: `const nums = sc.parallelize([1, 2, 3, 4], 2);
const squares = nums.map((n) => n * n);

const low = squares
  .filter((n) => n < 5).cache();
const high = squares
  .filter((n) => n >= 5).cache();

println(low.max());
println(high.min());
`,
    },
    prints: ["4", "9"],
    inputs: 4,
    otherData: ["3, 4", "5, 6"],
    goals: [
      atMost(INPUT_READ, 4),
      atMost(CACHED_RDDS, 1),
      atMost(ELEMENTS_MADE, 8),
    ],
    hint: "A cache pays only if it is read again. In Lineage, find the last RDD that both jobs need.",
    solution: [
      ["< 5).cache()", "< 5)"],
      [">= 5).cache()", ">= 5)"],
      ["n * n)", "n * n)\n  .cache()"],
    ],
    why: "Cache where the lineage forks. The second job reads the green blocks, and nothing before them runs.",
  },
};
