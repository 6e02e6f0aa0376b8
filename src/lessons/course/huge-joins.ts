import { atMost, keeps } from "../goals";
import type { Lesson } from "../lesson";
import { LARGEST_FETCH } from "../measures";

export const hugeJoins: Lesson = {
  id: "huge-joins",
  title: "Joining two huge data sets",
  text: "Imagine billions of clicks. One way to tame their join is to give both sides the same partitioner. They pay 2 shuffles up front, and then every join of them is narrow, as Lineage shows. But see p1 in Shuffles: a popular page sends 8 of the 9 clicks to one task. The next steps try broadcasting and salting.",
  program: {
    scala: `import org.apache.spark.HashPartitioner
val byPage = new HashPartitioner(3)

// Page 1 has every click but the last.
val clicks = sc.parallelize(1 to 9, 3)
  .keyBy(id => if (id < 9) 1 else 2)
val pages = sc.parallelize(
  Seq((1, "home"), (2, "help")), 1)

val joined = clicks.partitionBy(byPage)
  .join(pages.partitionBy(byPage))
joined.collect().foreach(println)
`,
    ts: `const byPage = new HashPartitioner(3);

// Page 1 has every click but the last.
const clicks = sc
  .parallelize([1, 2, 3, 4, 5, 6, 7, 8, 9], 3)
  .keyBy((id) => (id < 9 ? 1 : 2));
const pages = sc.parallelize(
  [[1, "home"], [2, "help"]], 1);

const joined = clicks.partitionBy(byPage)
  .join(pages.partitionBy(byPage));
joined.collect().forEach(println);
`,
  },
  view: "Shuffles",
  question: {
    text: "The small side is broadcast. How many records are shuffled?",
    change: [
      {
        scala: [
          "val joined = clicks.partitionBy(byPage)\n  .join(pages.partitionBy(byPage))",
          "val all = sc.broadcast(pages.collectAsMap())\nval joined = clicks.map { case (p, id) =>\n  (p, (id, all.value(p))) }",
        ],
        ts: [
          "const joined = clicks.partitionBy(byPage)\n  .join(pages.partitionBy(byPage))",
          "const all = sc\n  .broadcast(pages.collectAsMap());\nconst joined = clicks.map(([p, id]) =>\n  [p, [id, all.value.get(p)]])",
        ],
      },
    ],
    choices: ["0", "2", "9"],
    answer: "0",
    why: "Each executor is sent the pages once, and the clicks never move, so each task keeps its even 3. This works only while one side fits in every executor's memory.",
  },
  challenge: {
    text: "Say neither side fits in memory. One task of this join fetches 9 records. Salt the key, so that none fetches more than 6.",
    start: [
      {
        scala: [
          "import org.apache.spark.HashPartitioner\nval byPage = new HashPartitioner(3)\n\n",
          "",
        ],
        ts: ["const byPage = new HashPartitioner(3);\n\n", ""],
      },
      [
        "clicks.partitionBy(byPage)\n  .join(pages.partitionBy(byPage))",
        "clicks.join(pages, 3)",
      ],
      {
        scala: ["joined.collect", "joined.values.collect"],
        ts: ["joined.collect", "joined.values().collect"],
      },
    ],
    prints: [
      ...[1, 2, 3, 4, 5, 6, 7, 8].map((id) => `(${id},home)`),
      "(9,help)",
    ],
    inputs: 11,
    view: "Shuffles",
    otherData: ['"help"', '"shop"'],
    goals: [atMost(LARGEST_FETCH, 6), keeps("join")],
    hint: "Give each click the key `page * 3 + id % 3`. Then copy each page under all three of its new keys, with `flatMap`.",
    solution: [
      {
        scala: [
          "val joined = clicks.join(pages, 3)",
          "val salted = clicks.map { case (p, id) =>\n  (p * 3 + id % 3, id) }\nval copies = pages.flatMap { case (p, t) =>\n  (0 to 2).map(s => (p * 3 + s, t)) }\nval joined = salted.join(copies, 3)",
        ],
        ts: [
          "const joined = clicks.join(pages, 3)",
          "const salted = clicks.map(([p, id]) =>\n  [p * 3 + (id % 3), id]);\nconst copies = pages.flatMap(([p, t]) =>\n  [0, 1, 2].map((s) => [p * 3 + s, t]));\nconst joined = salted.join(copies, 3)",
        ],
      },
    ],
    why: "The popular key has become three, and every task fetches 5 records. The price is the copies of the other side.",
  },
};
