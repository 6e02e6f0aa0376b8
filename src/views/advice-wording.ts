import type { Advice } from "../trace/advice";
import type { Fold } from "../trace/group-folds";
import { isSampling } from "../trace/report";
import { isDealing, shufflesIn } from "../trace/shuffles";
import type { Trace } from "../trace/trace";
import { code, type Phrase } from "./phrase";
import { counted, formatCount, listed, methodOf } from "./wording";

type Language = "ts" | "scala";

export interface WordedAdvice {
  title: string;
  /** What this run did, and then what to do about it. */
  text: Phrase[];
  /** Code, in the program's language. */
  fix?: string;
}

type Wording<Kind> = (
  advice: Extract<Advice, { kind: Kind }>,
  trace: Trace,
  language: Language,
) => WordedAdvice;

const ADD = {
  ts: ".reduceByKey((a, b) => a + b)",
  scala: ".reduceByKey(_ + _)",
};

const COMBINING: Record<Fold, { name: string } & Record<Language, string>> = {
  sum: { name: "sum", ...ADD },
  count: {
    name: "size",
    ts: `.mapValues(() => 1)\n${ADD.ts}`,
    scala: `.mapValues(_ => 1)\n${ADD.scala}`,
  },
  max: {
    name: "largest value",
    ts: ".reduceByKey((a, b) => Math.max(a, b))",
    scala: ".reduceByKey(_ max _)",
  },
  min: {
    name: "smallest value",
    ts: ".reduceByKey((a, b) => Math.min(a, b))",
    scala: ".reduceByKey(_ min _)",
  },
  mean: {
    name: "mean",
    ts: ".mapValues((v) => [v, 1])\n.reduceByKey((a, b) => [a[0] + b[0], a[1] + b[1]])\n.mapValues(([sum, n]) => sum / n)",
    scala:
      ".mapValues(v => (v, 1))\n.reduceByKey((a, b) => (a._1 + b._1, a._2 + b._2))\n.mapValues { case (sum, n) => sum.toDouble / n }",
  },
};

/** What comes before the combining: `keyed` if the values will do as they are, or else a way to numbers. */
const FROM_ELEMENTS = {
  keyed: ".keyBy(…)\n",
  ts: ".map((x) => [/* key */, /* number */])\n",
  scala: ".map(x => (/* key */, /* number */))\n",
};
const FROM_PAIRS = {
  keyed: "",
  ts: ".mapValues((v) => /* number */)\n",
  scala: ".mapValues(v => /* number */)\n",
};

const WORDINGS: { [Kind in Advice["kind"]]: Wording<Kind> } = {
  groupThenReduce({ call, reducer, shuffled, atMost, fold }, _, language) {
    const saving = `at most ${formatCount(atMost)}`;
    const start = call.method === "groupBy" ? FROM_ELEMENTS : FROM_PAIRS;
    return {
      title: "These groups are only reduced",
      text: [
        code(call.method),
        ` shuffled ${counted(shuffled, "record")}, and `,
        code(reducer.method),
        ` on line ${reducer.line} kept just `,
        fold
          ? `each group’s ${COMBINING[fold].name}. Combining before the shuffle would send ${saving}. In place of both:`
          : `one number from each group. If that can be built a value at a time, as a sum can and a median cannot, combining first would send ${saving}. For a sum:`,
      ],
      fix: fold
        ? start.keyed + COMBINING[fold][language]
        : start[language] + ADD[language],
    };
  },

  computedAgain({ call, rdd, times, jobs }, trace, language) {
    const { variable, partitions = 0 } = trace.rdds[rdd];
    const often = times === 2 ? "twice" : `${formatCount(times)} times`;
    const records = jobs.map((job) => trace.jobs[job]);
    const sampling = records.find(isSampling);
    const saving = records.find(({ purpose }) => purpose);
    return {
      title: `${variable ?? "This RDD"} is computed ${often}`,
      text: [
        `${partitions === 1 ? "Its one partition was" : `Each of its ${formatCount(partitions)} partitions was`} computed ${times > 2 ? "at least " : ""}${often}, `,
        jobs.length === 1
          ? `within job ${jobs[0]}. `
          : `by jobs ${listed(jobs.map(String))}. `,
        ...(sampling
          ? [
              `Job ${sampling.id} is the one that `,
              code(sampling.call.method),
              " runs to sample its keys. ",
            ]
          : saving
            ? [`Job ${saving.id} is the one that writes the checkpoint. `]
            : []),
        "If that work is costly, keep the result before its first use:",
      ],
      fix: variable
        ? `${variable}.cache()${language === "ts" ? ";" : ""}`
        : `.${methodOf(call)}(…).cache()`,
    };
  },

  skew(advice, trace, language) {
    const { partition, records, total, partitions, hotKey } = advice;
    const shuffle = shufflesIn(trace).get(advice.shuffle)!;
    const title = `Partition ${partition} is skewed`;
    const finding = `It got ${formatCount(records)} of the ${counted(total, "record")} (${Math.round((100 * records) / total)}%) that were shuffled into ${formatCount(partitions)} partitions, so its task does far more than its share. `;
    if (isDealing(shuffle.reader))
      return {
        title,
        text: [
          finding,
          "The inputs are too small to deal into so many. Ask for fewer.",
        ],
      };
    if (!hotKey || shuffle.mapSideCombine)
      return {
        title,
        text: [
          finding,
          {
            hash: `Too many keys have that remainder. Try another number of partitions, such as ${partitions + 1}.`,
            range: "Its range of keys is too full. Try more partitions.",
            custom: "Make the partitioner spread these keys more evenly.",
          }[shuffle.partitioner.kind],
        ],
      };
    const { key, seen, among } = hotKey;
    return {
      title,
      text: [
        finding,
        "The key ",
        code(key),
        among === records
          ? ` has ${formatCount(seen)} of them`
          : ` has ${formatCount(seen)} in a sample of ${formatCount(among)}`,
        ", and one key is never split, so more partitions will not help. ",
        ...(shuffle.reader.dependencies.length > 1
          ? [
              "If the other side is small, broadcast it and look keys up instead:",
            ]
          : [
              "Filter it out, or add a salt to spread it, and merge its parts afterwards:",
            ]),
      ],
      fix:
        shuffle.reader.dependencies.length > 1
          ? `${language === "ts" ? "const" : "val"} table = sc.broadcast(small.collectAsMap())`
          : language === "ts"
            ? `.map(([k, v]) =>\n  [[k, Math.floor(Math.random() * ${partitions})], v])`
            : `.map { case (k, v) =>\n  ((k, scala.util.Random.nextInt(${partitions})), v) }`,
    };
  },

  droppedPartitioner({ shuffler, shuffled }, _, language) {
    return {
      title: "This map drops the partitioner",
      text: [
        "It changed none of the recorded keys, but Spark cannot know that. So ",
        code(methodOf(shuffler)),
        ` on line ${shuffler.line} shuffled ${counted(shuffled, "record")}, each into the partition that it was in already. Change only the values, and that shuffle goes:`,
      ],
      fix: language === "ts" ? ".mapValues((v) => …)" : ".mapValues(v => …)",
    };
  },
};

export function wordAdvice(
  trace: Trace,
  advice: Advice,
  language: Language,
): WordedAdvice {
  const wording = WORDINGS[advice.kind] as Wording<Advice["kind"]>;
  return wording(advice, trace, language);
}
