import { atMost } from "../goals";
import type { Lesson } from "../lesson";
import { SHUFFLES } from "../measures";

export const setOperations: Lesson = {
  id: "set-operations",
  title: "Set operations",
  text: "An RDD is not a set: it can hold an element twice. `union` only lines up the partitions of both sides, so in Data flow 2 and 2 make 4, nothing is shuffled, and duplicates stay. `distinct`, `intersection` and `subtract` have to bring equal elements together, and that takes a shuffle.",
  program: {
    scala: `val a = sc.parallelize(Seq(1, 1, 2, 3), 2)
val b = sc.parallelize(Seq(3, 4), 2)

val result = a.union(b)

result.collect().foreach(println)
`,
    ts: `const a = sc.parallelize([1, 1, 2, 3], 2);
const b = sc.parallelize([3, 4], 2);

const result = a.union(b);

result.collect().forEach(println);
`,
  },
  question: {
    text: "Now `b` is taken away from `a`. Which elements are left, in any order?",
    change: [["union", "subtract"]],
    choices: ["1 2", "1 1 2", "1 2 4"],
    answer: "1 1 2",
    why: "`subtract` drops what is in `b` and keeps the rest as it is, duplicates too. `intersection` would keep just one of each. Both take 2 shuffles, one for each side.",
  },
  challenge: {
    text: "This true set union takes 3 shuffles. Same answer with 1.",
    start: [
      ["a.union(b)", "a.distinct()\n  .union(b.distinct())\n  .distinct()"],
    ],
    prints: ["1", "2", "3", "4"],
    inputs: 6,
    otherData: ["3, 4", "2, 5"],
    goals: [atMost(SHUFFLES, 1)],
    hint: "Which `distinct` would catch every duplicate by itself?",
    solution: [["a.distinct()\n  .union(b.distinct())", "a\n  .union(b)"]],
    why: "The last `distinct` does it all. It also drops duplicates within each partition before it shuffles, so the others saved little.",
  },
};
