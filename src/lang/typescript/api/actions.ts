import { iterate, type Cursor } from "../../../engine/collections/cursor";
import { unsupported } from "../../../engine/errors";
import type { Columns } from "../../../engine/files/sequence-file";
import type { WritableName } from "../../../engine/files/writables";
import * as actions from "../../../engine/operations/actions";
import * as folding from "../../../engine/operations/folding";
import * as numeric from "../../../engine/operations/numeric";
import * as onPairs from "../../../engine/operations/pair-actions";
import * as ranking from "../../../engine/operations/ranking";
import { takeSample } from "../../../engine/operations/sampling";
import * as saving from "../../../engine/operations/saving";
import type { RDD as Recipe } from "../../../engine/rdd/rdd";
import { shippable } from "../../../engine/serializer/portable";
import { STATISTICS } from "../../../engine/statistics/stat-counter";
import { preview } from "../../../engine/values/text";
import { isInt, type Pair } from "../../../engine/values/value";
import {
  wrongArgument,
  type Arguments,
  type Methods,
  type UserFunction,
} from "./arguments";
import { notSupported } from "./refusals";
import { ResultMap } from "./result-map";

const visitingIterable = shippable(
  "visitingIterable",
  (visit: UserFunction) => (input: Cursor) => visit(iterate(input)),
);

function writableOf(value: unknown): WritableName {
  if (typeof value === "string") return "Text";
  if (typeof value === "number")
    return isInt(value) ? "IntWritable" : "DoubleWritable";
  if (typeof value === "bigint") return "LongWritable";
  if (typeof value === "boolean") return "BooleanWritable";
  throw unsupported(
    `A sequence file cannot hold ${preview(value)}.`,
    "Its keys and values are strings, numbers or booleans. For anything else, use saveAsObjectFile.",
  );
}

/** A file has one class for its keys and one for its values. Ints widen if others are Doubles. */
function columnsOf(parts: Pair[][]): Columns {
  return [0, 1].map((side) => {
    const found = new Set(
      parts.flatMap((pairs) =>
        Array.from(pairs, (pair) => writableOf(pair[side])),
      ),
    );
    if (found.has("DoubleWritable")) found.delete("IntWritable");
    if (found.size <= 1) return [...found][0] ?? "Text";
    throw unsupported(
      `The ${side === 0 ? "keys" : "values"} of a sequence file must be of one type, not ${[...found].join(" and ")}.`,
    );
  }) as Columns;
}

function folder(given: Arguments): string {
  const path = given.string();
  if (given.upcoming === undefined) return path;
  throw notSupported(`${given.method} with a compression codec`);
}

const stats = (rdd: Recipe) => numeric.stats(numeric.asDoubles(rdd));

export const ACTIONS: Methods<Recipe> = {
  collect: actions.collect,
  count: actions.count,
  first: actions.first,
  isEmpty: actions.isEmpty,
  take: (rdd, given) => actions.take(rdd, given.int()),
  takeSample: (rdd, given) =>
    takeSample(rdd, given.flag(), given.int(), given.optional("long")),
  toLocalIterator: (rdd) => iterate(actions.toLocalIterator(rdd)),
  foreach: (rdd, given) => actions.foreach(rdd, given.function()),
  foreachPartition: (rdd, given) =>
    actions.foreachPartition(rdd, visitingIterable(given.function())),

  takeOrdered: (rdd, given) =>
    ranking.takeOrdered(rdd, given.int(), given.ordering()),
  top: (rdd, given) => ranking.top(rdd, given.int(), given.ordering()),
  min: (rdd, given) => ranking.min(rdd, given.ordering()),
  max: (rdd, given) => ranking.max(rdd, given.ordering()),

  reduce: (rdd, given) => actions.reduce(rdd, given.function()),
  fold: (rdd, given) => folding.fold(rdd, given.any(), given.function()),
  aggregate: (rdd, given) =>
    folding.aggregate(rdd, given.any(), given.function(), given.function()),
  treeReduce: (rdd, given) =>
    folding.treeReduce(rdd, given.function(), given.optional("int")),
  treeAggregate: (rdd, given) =>
    folding.treeAggregate(
      rdd,
      given.any(),
      given.function(),
      given.function(),
      given.optional("int"),
      given.optional("flag"),
    ),

  countByKey: (rdd) => new ResultMap(onPairs.countByKey(rdd)),
  countByValue: (rdd) => new ResultMap(onPairs.countByValue(rdd)),
  collectAsMap: (rdd) => new ResultMap(onPairs.collectAsMap(rdd)),
  reduceByKeyLocally: (rdd, given) =>
    new ResultMap(onPairs.reduceByKeyLocally(rdd, given.function())),
  lookup: (rdd, given) => onPairs.lookup(rdd, given.any()),

  sum: (rdd) => numeric.sum(numeric.asDoubles(rdd)),
  stats,
  ...Object.fromEntries(
    STATISTICS.map((name) => [name, (rdd: Recipe) => stats(rdd)[name]()]),
  ),
  histogram: (rdd, given) =>
    typeof given.upcoming === "number"
      ? numeric.evenHistogram(numeric.asDoubles(rdd), given.int())
      : numeric.histogram(
          numeric.asDoubles(rdd),
          given.numbers(),
          given.optional("flag"),
        ),

  saveAsTextFile: (rdd, given) => {
    const path = given.string();
    if (given.upcoming !== undefined && given.upcoming !== "gzip")
      throw wrongArgument(
        given.method,
        '"gzip" as its codec, or none',
        given.upcoming,
      );
    saving.saveAsTextFile(rdd, path, given.upcoming === "gzip");
  },
  saveAsObjectFile: (rdd, given) => saving.saveAsObjectFile(rdd, folder(given)),
  saveAsSequenceFile: (rdd, given) =>
    saving.saveAsSequenceFile(rdd, folder(given), columnsOf),
};
