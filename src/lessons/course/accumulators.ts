import { atMost } from "../goals";
import type { Lesson } from "../lesson";
import { CACHED_RDDS } from "../measures";

export const accumulators: Lesson = {
  id: "accumulators",
  title: "Accumulators",
  text: "An accumulator is a variable that tasks add to and the driver reads. Each task fills an empty copy, and the driver merges it when that task succeeds. Here it counts the faulty readings on the side, while `map` repairs them. Watch the driver's strip under Data flow: each task adds 1, which makes 2.",
  program: {
    scala: `val readings = sc.parallelize(
  Seq(4, -1, 7, -3, 1, 5), 2)
val faulty = sc.longAccumulator("faulty")

val clean = readings.map { n =>
  if (n < 0) faulty.add(1)
  n.max(0)
}
println(clean.reduce(_ + _))
println("faulty: " + faulty.value)
`,
    ts: `const readings = sc.parallelize(
  [4, -1, 7, -3, 1, 5], 2);
const faulty = sc.longAccumulator("faulty");

const clean = readings.map((n) => {
  if (n < 0) faulty.add(1);
  return Math.max(n, 0);
});
println(clean.reduce((a, b) => a + b));
println("faulty: " + faulty.value);
`,
  },
  question: {
    text: "A second action uses `clean` before the count is printed. What is `faulty` then?",
    change: [
      {
        scala: ['println("faulty', 'println(clean.max())\nprintln("faulty'],
        ts: ['println("faulty', 'println(clean.max());\nprintln("faulty'],
      },
    ],
    choices: ["0", "2", "4"],
    answer: "4",
    why: "Each action computes `clean` again, and each time `map` adds again. An accumulator in a transformation counts work done, not data. Executors lists its updates by task, and flags the repeats.",
    view: "Executors",
  },
  challenge: {
    text: "Keep both results, use no cache, and make it print `faulty: 2`, even if `clean` is computed again.",
    start: [
      {
        scala: ['println("faulty', 'println(clean.max())\nprintln("faulty'],
        ts: ['println("faulty', 'println(clean.max());\nprintln("faulty'],
      },
    ],
    prints: ["17", "7", "faulty: 2"],
    inputs: 6,
    otherData: ["1, 5", "1, -5"],
    goals: [atMost(CACHED_RDDS, 0)],
    hint: "A cache would hide the fault only until a block is lost. Do the counting in an action of its own, such as `foreach`.",
    solution: [
      {
        scala: [
          "val clean = readings.map { n =>\n  if (n < 0) faulty.add(1)\n  n.max(0)\n}",
          "readings.foreach { n =>\n  if (n < 0) faulty.add(1)\n}\nval clean = readings.map(_.max(0))",
        ],
        ts: [
          "const clean = readings.map((n) => {\n  if (n < 0) faulty.add(1);\n  return Math.max(n, 0);\n});",
          "readings.foreach((n) => {\n  if (n < 0) faulty.add(1);\n});\nconst clean = readings\n  .map((n) => Math.max(n, 0));",
        ],
      },
    ],
    why: "What a task adds in an action is merged exactly once, however often the transformations run.",
  },
};
