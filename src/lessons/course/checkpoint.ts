import { atLeast, atMost } from "../goals";
import type { Lesson } from "../lesson";
import { CHECKPOINTS, INPUT_READ } from "../measures";

export const checkpoint: Lesson = {
  id: "checkpoint",
  title: "Checkpoint",
  text: "A loop makes the lineage longer each time round, and recovery would have to replay all of it. `checkpoint` saves an RDD outside the executors and forgets its parents. There are 3 jobs for 2 actions: after `count`, a job of its own saves the partitions. Pick the last job above Data flow: it starts at “lineage cut here”.",
  program: {
    scala: `sc.setCheckpointDir("checkpoints")

var nums = sc.parallelize(Seq(1, 2, 3, 4), 2)
for (_ <- 1 to 3)
  nums = nums.map(_ * 2)

nums.checkpoint()
println(nums.count())
println(nums.max())
`,
    ts: `sc.setCheckpointDir("checkpoints");

let nums = sc.parallelize([1, 2, 3, 4], 2);
for (let i = 0; i < 3; i++)
  nums = nums.map((n) => n * 2);

nums.checkpoint();
println(nums.count());
println(nums.max());
`,
  },
  question: {
    text: "`checkpoint` now comes after the first action. When is it saved?",
    change: [
      {
        scala: [
          "nums.checkpoint()\nprintln(nums.count())",
          "println(nums.count())\nnums.checkpoint()",
        ],
        ts: [
          "nums.checkpoint();\nprintln(nums.count())",
          "println(nums.count());\nnums.checkpoint()",
        ],
      },
    ],
    choices: ["At once", "After max", "Never"],
    answer: "Never",
    why: "Spark looks for the mark only after the first job on an RDD. It came too late, and nothing warns you: 2 jobs run, each through the whole lineage.",
  },
  challenge: {
    text: "Saving the checkpoint computes everything again, so 8 input records are read. Keep the checkpoint, and read only 4.",
    start: [],
    prints: ["4", "32"],
    inputs: 4,
    otherData: ["3, 4", "3, 5"],
    goals: [atMost(INPUT_READ, 4), atLeast(CHECKPOINTS, 1)],
    hint: "The saving job could read what the first job computed, if that were kept.",
    solution: [["nums.checkpoint()", "nums.cache().checkpoint()"]],
    why: "The first job fills the cache, and the saving job only copies it out. Cache what you checkpoint.",
  },
};
