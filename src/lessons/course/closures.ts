import { atMost } from "../goals";
import type { Lesson } from "../lesson";
import { LOST_CHANGES } from "../measures";

export const closures: Lesson = {
  id: "closures",
  title: "Closures and serialisation",
  text: "A function that you give to Spark runs on the executors. It is serialised with the variables it uses, and each task gets its own copies. Both tasks count their `seen` up to 2, the copies are thrown away, and the driver's stays 0. Select `map` in Data flow to see what its closure carries.",
  program: {
    scala: `class Scale(val factor: Int)
val scale = new Scale(10)
val factor = scale.factor
var seen = 0

val nums = sc.parallelize(Seq(1, 2, 3, 4), 2)
val scaled = nums.map { n =>
  seen += 1
  n * factor
}
println(scaled.collect().mkString(" "))
println("seen: " + seen)
`,
    ts: `class Scale { factor = 10; }
const scale = new Scale();
const factor = scale.factor;
let seen = 0;

const nums = sc.parallelize([1, 2, 3, 4], 2);
const scaled = nums.map((n) => {
  seen += 1;
  return n * factor;
});
println(scaled.collect().join(" "));
println("seen: " + seen);
`,
  },
  question: {
    text: "The function now reads the same number straight from the object. What happens?",
    change: [["n * factor", "n * scale.factor"]],
    choices: ["The same", "It prints zeros", "It fails"],
    answer: "It fails",
    why: "`Task not serializable`. The closure used to carry a number; now it carries all of `scale`, whose class is not `Serializable`. Spark checks at `map`, before any job runs. Output shows the chain to the culprit.",
  },
  challenge: {
    text: "Mend both faults: make this run, and make it print `seen: 4`.",
    start: [
      ["n * factor", "n * scale.factor"],
      {
        scala: ["val factor = scale.factor\n", ""],
        ts: ["const factor = scale.factor;\n", ""],
      },
    ],
    prints: ["10 20 30 40", "seen: 4"],
    inputs: 4,
    otherData: ["3, 4", "3, 4, 5"],
    goals: [atMost(LOST_CHANGES, 0)],
    hint: "Let the class extend `Serializable`. Tasks can report back only through an action's result or an accumulator: try `sc.longAccumulator`.",
    solution: [
      {
        scala: ["Int)", "Int)\n  extends Serializable"],
        ts: [
          "Scale { factor = 10; }",
          "Scale extends Serializable {\n  factor = 10;\n}",
        ],
      },
      {
        scala: ["var seen = 0", "val seen = sc.longAccumulator"],
        ts: ["let seen = 0", "const seen = sc.longAccumulator()"],
      },
      ["seen += 1", "seen.add(1)"],
      ["+ seen)", "+ seen.value)"],
    ],
    why: "The object can now travel. An accumulator is copied to each task too, but its copies are sent back and merged.",
  },
};
