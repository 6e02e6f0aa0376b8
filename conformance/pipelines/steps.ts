/** The transformations that a pipeline is made of. */
import type { Draft, Pairs } from "./draft";
import {
  CALL,
  code,
  curried,
  either,
  joined,
  list,
  onPair,
  tuple,
  type Twin,
} from "./twin";

/**
 * Gives the call to make on `input`, alone or with what else changes. A step that is not a method
 * of `input` gives the whole `text`, and one that does not apply gives nothing.
 */
type Step = (
  draft: Draft,
  input: Pairs,
) => Twin | (Partial<Pairs> & { call?: Twin }) | undefined;

const MOST_ROWS = 2000;

/** Brings any value back to an Int, and keeps the partitioner. */
const HASH_VALUES = ".mapValues((v) => hashOf(v))";
const MIX = "(a, b) => mix(a, b)";
const TYPED_MIX = either("(a: Int, b: Int) => mix(a, b)", MIX);
const reversed = (rows: string): Twin =>
  either(`${rows}.toList.reverse.iterator`, `[...${rows}].reverse()`);

// Generators are as lazy as Scala's iterators, which shows in what an early stop has read.
const ADD_INDEX = either(
  "(index, rows) => rows.map({ case (k, v) => (k, v + index) })",
  "function* (index, rows) { for (const [k, v] of rows) yield [k, v + index]; }",
);
const CONCATENATE = either(
  "(a, b) => b ++ a",
  "function* (a, b) { yield* b; yield* a; }",
);

/** From `((key, value), anything)` back to a pair. */
const FOLD_INTO_VALUE = code`.map(${onPair(tuple(either("k._1", "k[0]"), code`hashOf(${tuple("k", "v")})`))})`;

const ELEMENTWISE: Step[] = [
  (_, { keys }) => code`map(${onPair(tuple(`${keys.maker}(v)`, "hashOf(k)"))})`,
  (draft) => {
    const keys = draft.newKeys();
    const key = code`${keys.maker}(hashOf(${tuple("k", "v")}))`;
    return { call: code`map(${onPair(tuple(key, "v"))})`, keys };
  },
  () => code`mapValues((v) => v + 1)`,
  ({ dice }) => code`filter(${onPair(`v % 5 < ${dice.between(0, 4)}`)})`,
  (_, { keys, rows }) => ({
    call: code`flatMap(${onPair(list(tuple("k", "v"), tuple(`${keys.maker}(v)`, 1)))})`,
    rows: rows * 2,
  }),
  () => code`flatMapValues((v) => range(v % 3))`,
  () =>
    either(
      "collect { case (k, v) if v % 3 > 0 => (k, v + 2) }",
      "collect(([k, v]) => (v % 3 > 0 ? [k, v + 2] : undefined))",
    ),
  (_, { keys }) => code`values${CALL}.keyBy((v) => ${keys.maker}(v))`,
  () =>
    code`keys${CALL}.map((k) => ${tuple("k", "TaskContext.getPartitionId()")})`,
];

const BY_PARTITION: Step[] = [
  ({ dice }) =>
    code`mapPartitions((rows) => ${reversed("rows")}, ${dice.flip()})`,
  ({ dice }) => code`mapPartitionsWithIndex(${ADD_INDEX}, ${dice.flip()})`,
  () => code`glom().flatMap((rows) => ${reversed("rows")})`,
  () => code`zipWithIndex()${FOLD_INTO_VALUE}`,
  () => code`zipWithUniqueId()${FOLD_INTO_VALUE}`,
  (_, { text }) => code`zip(${text}.values${CALL})${FOLD_INTO_VALUE}`,
  ({ dice }, { text, rows }) => {
    const others = code`${text}.mapValues((v) => v + 1), ${dice.flip()}`;
    return {
      call: code`zipPartitions${curried(others, CONCATENATE)}`,
      rows: rows * 2,
    };
  },
  (draft) => code`coalesce(${draft.count()})`,
  (draft) => code`coalesce(${draft.count()}, ${draft.dice.flip()})`,
  (draft) => code`repartition(${draft.count()})`,
];

const SAMPLING: Step[] = [
  (draft) =>
    code`sample(false, ${draft.dice.pick([0.1, 0.4, 0.41, 0.8])}, ${draft.seed()})`,
  (draft) =>
    code`sample(true, ${draft.dice.pick([0.2, 0.4, 0.7, 1.5])}, ${draft.seed()})`,
  (draft) => {
    const weights = either("Array(3.0, 1.0, 2.5)", "[3, 1, 2.5]");
    const part = draft.dice.below(3);
    return code`randomSplit(${weights}, ${draft.seed()})${either(`(${part})`, `[${part}]`)}`;
  },
  (draft, { keys }) => {
    const entries = code`range(${keys.spread}).map((n) => ${tuple(`${keys.maker}(n)`, "(n % 4 + 1) * 0.25")})`;
    const fractions = either(code`${entries}.toMap`, code`new Map(${entries})`);
    return code`sampleByKey(${draft.dice.flip()}, ${fractions}, ${draft.seed()})`;
  },
];

const BY_KEY: Step[] = [
  (draft) => code`distinct(${draft.optionalCount() ?? ""})`,
  (draft, input) => code`partitionBy(${draft.partitioner(input)})`,
  (draft, input) =>
    code`groupByKey(${draft.placement(input) ?? ""})${HASH_VALUES}`,
  (draft, input) => {
    const key = either(
      `(row: (${input.keys.scalaType}, Int)) => ${input.keys.maker}(row._2)`,
      `(row) => ${input.keys.maker}(row[1])`,
    );
    return code`groupBy(${joined([key, draft.placement(input)])})${HASH_VALUES}`;
  },
  (draft) => code`reduceByKey(${joined([MIX, draft.optionalCount()])})`,
  (draft, input) => code`reduceByKey(${draft.partitioner(input)}, ${MIX})`,
  (draft, input) => code`foldByKey${curried(5, MIX, draft.placement(input))}`,
  (draft, input) =>
    code`aggregateByKey${curried(`"z"`, `(text, v) => text + v, (a, b) => a + "|" + b`, draft.placement(input))}${HASH_VALUES}`,
  (draft, input) => {
    const placement = draft.placement(input);
    const combines =
      typeof placement === "object" ? draft.dice.flip() : undefined;
    const start = either("(v: Int) => v + 3", "(v) => v + 3");
    return code`combineByKey(${joined([start, TYPED_MIX, TYPED_MIX, placement, combines])})`;
  },
];

const SORTING: Step[] = [
  (draft) =>
    code`sortBy(${joined([onPair("v % 50"), draft.dice.flip(), draft.optionalCount()])})`,
  (draft, { keys }) =>
    keys.ordered
      ? code`sortByKey(${joined([draft.dice.flip(), draft.optionalCount()])})`
      : undefined,
  (draft, input) =>
    input.keys.ordered
      ? code`repartitionAndSortWithinPartitions(${draft.partitioner(input)})`
      : undefined,
  ({ dice }, { keys }) => {
    if (!keys.ordered) return undefined;
    const sorted = dice.flip() ? `sortByKey(${dice.flip()}).` : "";
    const bound = (): string => `${keys.maker}(${dice.below(600)})`;
    return code`${sorted}filterByRange(${bound()}, ${bound()})`;
  },
];

const joining =
  (method: string): Step =>
  (draft, input) => {
    const rowsPerKey = Math.max(1, input.rows / input.keys.spread);
    const other = draft.other(input, MOST_ROWS / rowsPerKey);
    return {
      call: code`${method}(${joined([other.text, draft.placement(input)])})${HASH_VALUES}`,
      rows: input.rows + other.rows * rowsPerKey,
    };
  };

const cogrouping =
  (method: string): Step =>
  (draft, input) => {
    const others = Array.from(
      { length: draft.dice.between(1, 3) },
      () => draft.other(input).text,
    );
    const placement = method === "cogroup" ? draft.placement(input) : undefined;
    return code`${method}(${joined([...others, placement])})${HASH_VALUES}`;
  };

const union: Step = (draft, input) => {
  const other = draft.other(input);
  return { call: code`union(${other.text})`, rows: input.rows + other.rows };
};

const unionOfThree: Step = (draft, input) => {
  const all = [draft.other(input), input, draft.other(input)];
  return {
    text: code`sc.union(${list(...all.map(({ text }) => text))})`,
    rows: all.reduce((sum, { rows }) => sum + rows, 0),
  };
};

const COMBINING: Step[] = [
  union,
  unionOfThree,
  (draft, input) =>
    code`intersection(${joined([draft.other(input).text, draft.placement()])})`,
  (draft, input) =>
    code`subtract(${joined([draft.other(input, input.rows / 2).text, draft.placement()])})`,
  (draft, input) =>
    code`subtractByKey(${joined([draft.other(input, input.rows / 8).text, draft.placement(input)])})`,
  (draft, input) => {
    const few = code`sc.parallelize(range(3), ${draft.dice.between(1, 2)})`;
    const other = draft.dice.flip() ? few : code`${few}.distinct()`;
    return {
      call: code`cartesian(${other})${FOLD_INTO_VALUE}`,
      rows: input.rows * 3,
    };
  },
  ...["join", "leftOuterJoin", "rightOuterJoin", "fullOuterJoin"].map(joining),
  ...["cogroup", "groupWith"].map(cogrouping),
];

const STEPS = [
  ...ELEMENTWISE,
  ...BY_PARTITION,
  ...SAMPLING,
  ...BY_KEY,
  ...SORTING,
  ...COMBINING,
];

/** Adds one random transformation of `input` to the draft. */
export function addStep(draft: Draft, input: Pairs): Pairs {
  // These never multiply rows.
  const choices = input.rows > MOST_ROWS ? [...BY_KEY, ...SORTING] : STEPS;
  for (;;) {
    const step = draft.dice.pick(choices)(draft, input);
    if (!step) continue;
    const { call, ...changes } = "scala" in step ? { call: step } : step;
    const text = call ? code`${input.text}.${call}` : input.text;
    return draft.define({ ...input, text, ...changes });
  }
}
