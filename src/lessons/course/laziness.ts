import { atMost } from "../goals";
import type { Lesson } from "../lesson";
import { INPUT_READ } from "../measures";

export const laziness: Lesson = {
  id: "laziness",
  title: "Laziness",
  text: "A transformation such as `map` computes nothing: it only adds a step to a recipe. An action such as `collect` asks for a result, and that starts the work. In Output, `defined` comes before all 6 `squaring` lines. In Data flow, drag the timeline back to its start: the boxes under `map` are empty.",
  program: {
    scala: `val nums = sc.parallelize(
  Seq(1, 2, 3, 4, 5, 6), 2)
val squares = nums.map { n =>
  println(s"squaring $n")
  n * n
}
println("defined")

println(squares.collect().mkString(" "))
`,
    ts: `const nums = sc.parallelize(
  [1, 2, 3, 4, 5, 6], 2);
const squares = nums.map((n) => {
  println("squaring " + n);
  return n * n;
});
println("defined");

println(squares.collect().join(" "));
`,
  },
  question: {
    text: "The action now wants only the first 2 squares. How many numbers get squared?",
    change: [["collect()", "take(2)"]],
    choices: ["2", "3", "6"],
    answer: "2",
    why: "The action pulls elements and stops when it has enough. `take` runs 1 task, on p0, which reads no further than it must. The other partition is never touched.",
  },
  challenge: {
    text: "This finds the first square above 5, but squares every number to do it. Same answer, reading only 3.",
    start: [
      {
        scala: ['println("defined")', "val big = squares.filter(_ > 5)"],
        ts: ['println("defined")', "const big = squares.filter((n) => n > 5)"],
      },
      {
        scala: ['squares.collect().mkString(" ")', "big.collect().head"],
        ts: ['squares.collect().join(" ")', "big.collect()[0]"],
      },
    ],
    prints: ["9"],
    inputs: 3,
    otherData: ["2, 3", "2, 7"],
    goals: [atMost(INPUT_READ, 3)],
    hint: "`collect` has computed everything before the driver picks an element. Which action asks for just one?",
    solution: [
      { scala: ["collect().head", "first()"], ts: ["collect()[0]", "first()"] },
    ],
    why: "`first` stops pulling as soon as an element gets through the filter.",
  },
};
