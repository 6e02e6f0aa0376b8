import { atMost, keeps } from "../goals";
import type { Lesson } from "../lesson";
import { SHUFFLES } from "../measures";

export const partitioners: Lesson = {
  id: "partitioners",
  title: "Partitioners",
  text: "A partitioner says where each key lives. A hash partitioner divides the key's hash by the number of partitions and takes the remainder; a whole number is its own hash. Equal keys always meet, but nothing promises an even spread: here p0 and p2 get everything, and p1 and p3 nothing. In Shuffles, select a block to see its keys' remainders.",
  program: {
    scala: `import org.apache.spark.HashPartitioner

val rooms = sc.parallelize(Seq(
  (10, 1), (20, 4), (30, 2),
  (40, 5), (10, 3), (20, 7)), 2)

val result = rooms
  .partitionBy(new HashPartitioner(4))

result.collect().foreach(println)
`,
    ts: `const rooms = sc.parallelize([
  [10, 1], [20, 4], [30, 2],
  [40, 5], [10, 3], [20, 7]], 2);

const result = rooms
  .partitionBy(new HashPartitioner(4));

result.collect().forEach(println);
`,
  },
  view: "Shuffles",
  question: {
    text: "Perhaps more partitions will help. With 5, how many of them get any data?",
    change: [["Partitioner(4)", "Partitioner(5)"]],
    choices: ["1", "2", "4"],
    answer: "1",
    why: "Every key is a multiple of 5, so every remainder is 0. One task does all the work, while 4 have nothing to do.",
    view: "Shuffles",
  },
  challenge: {
    text: "The keys are in place after `partitionBy`, yet `reduceByKey` shuffles them again. Same answer, one shuffle fewer.",
    start: [
      {
        scala: [
          "Partitioner(4))",
          "Partitioner(3))\n  .map { case (k, v) => (k, v * 2) }\n  .reduceByKey(_ + _)",
        ],
        ts: [
          "Partitioner(4))",
          "Partitioner(3))\n  .map(([k, v]) => [k, v * 2])\n  .reduceByKey((a, b) => a + b)",
        ],
      },
    ],
    prints: ["(10,8)", "(20,22)", "(30,4)", "(40,10)"],
    inputs: 6,
    otherData: ["40, 5", "40, 6"],
    goals: [atMost(SHUFFLES, 1), keeps("partitionBy")],
    hint: "`map` might change keys, so Spark forgets the partitioner there, as Lineage shows. Is there a way to change only values?",
    solution: [
      {
        scala: ["map { case (k, v) => (k, v * 2) }", "mapValues(_ * 2)"],
        ts: ["map(([k, v]) => [k, v * 2])", "mapValues((v) => v * 2)"],
      },
    ],
    why: "`mapValues` cannot touch a key, so the partitioner is kept and `reduceByKey` is narrow.",
  },
};
