import { atMost } from "../goals";
import type { Lesson } from "../lesson";
import { ELEMENTS_MADE } from "../measures";

export const pipelining: Lesson = {
  id: "pipelining",
  title: "Pipelining",
  text: "Spark does not finish `map` and then start `filter`. A task takes one element through every step before it touches the next, so nothing piles up in between. In Output, the `map` and `filter` lines take turns. In Data flow, both steps are in 1 stage, run by the same 2 tasks.",
  program: {
    scala: `val nums = sc.parallelize(Seq(1, 2, 3, 4), 2)
val tens = nums.map { n =>
  println(s"map $n")
  n * 10
}
val big = tens.filter { n =>
  println(s"filter $n")
  n > 20
}
println(big.collect().mkString(" "))
`,
    ts: `const nums = sc.parallelize([1, 2, 3, 4], 2);
const tens = nums.map((n) => {
  println("map " + n);
  return n * 10;
});
const big = tens.filter((n) => {
  println("filter " + n);
  return n > 20;
});
println(big.collect().join(" "));
`,
  },
  question: {
    text: "A new step turns each partition into an array and back. What is the third line printed?",
    change: [
      {
        scala: ["\n}\nval big", "\n}.glom().flatMap(all => all)\nval big"],
        ts: ["});\nconst big", "}).glom().flatMap((all) => all);\nconst big"],
      },
    ],
    choices: ["map 2", "map 3", "filter 10"],
    answer: "filter 10",
    why: "`glom` needs its whole partition, so `map 1` and `map 2` both come first. It waits for no other partition: there is still 1 stage, and `map 3` belongs to another task.",
  },
  challenge: {
    text: "Spark runs the steps in the order you wrote them. These make 6 elements between them. Same answer with 4.",
    start: {
      scala: `val nums = sc.parallelize(Seq(1, 2, 3, 4), 2)

val big = nums
  .map(_ * 10)
  .filter(_ > 20)

println(big.collect().mkString(" "))
`,
      ts: `const nums = sc.parallelize([1, 2, 3, 4], 2);

const big = nums
  .map((n) => n * 10)
  .filter((n) => n > 20);

println(big.collect().join(" "));
`,
    },
    prints: ["30 40"],
    inputs: 4,
    otherData: ["3, 4", "3, 9"],
    goals: [atMost(ELEMENTS_MADE, 4)],
    hint: "Drop elements before you work on them. The filter's limit has to change too.",
    solution: [
      {
        scala: [
          ".map(_ * 10)\n  .filter(_ > 20)",
          ".filter(_ > 2)\n  .map(_ * 10)",
        ],
        ts: [
          ".map((n) => n * 10)\n  .filter((n) => n > 20)",
          ".filter((n) => n > 2)\n  .map((n) => n * 10)",
        ],
      },
    ],
    why: "With the filter first, `map` sees only the 2 numbers that matter. Spark cannot look inside an RDD's functions, so it never makes this change for you.",
  },
};
