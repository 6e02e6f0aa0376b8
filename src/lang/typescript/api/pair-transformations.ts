import * as byKey from "../../../engine/operations/by-key";
import { cogroup, join, JOINS } from "../../../engine/operations/joins";
import * as pairs from "../../../engine/operations/pairs";
import { sampleByKey } from "../../../engine/operations/sampling";
import { subtractByKey } from "../../../engine/operations/sets";
import * as sorting from "../../../engine/operations/sorting";
import { Partitioner } from "../../../engine/partitioner/partitioner";
import type { RDD as Recipe } from "../../../engine/rdd/rdd";
import { isPlainObject, type Pair } from "../../../engine/values/value";
import { wrongArgument, type Arguments, type Methods } from "./arguments";

function grouped(rdd: Recipe, given: Arguments): Recipe {
  const all = [rdd, ...given.rdds(3)];
  return cogroup(all, given.placementFor(...all));
}

function joined(left: Recipe, given: Arguments): Recipe {
  const right = given.rdd();
  return join(
    left,
    right,
    given.placementFor(left, right),
    JOINS[given.method as keyof typeof JOINS],
  );
}

function fractions(given: Arguments): Pair<unknown, number>[] {
  const table = given.any();
  const entries =
    table instanceof Map
      ? [...table]
      : table && isPlainObject(table) && Object.entries(table);
  if (
    entries &&
    (entries as Pair[]).every(([, fraction]) => typeof fraction === "number")
  )
    return entries as Pair<unknown, number>[];
  throw wrongArgument(
    given.method,
    "a Map from each key to its fraction",
    table,
  );
}

/** Spark's own order has the partitioning before the functions, so that is accepted too. */
function earlyPlacement(given: Arguments): Partitioner | undefined {
  const { upcoming } = given;
  return typeof upcoming === "number" || upcoming instanceof Partitioner
    ? given.placement()
    : undefined;
}

export const PAIR_TRANSFORMATIONS: Methods<Recipe, Recipe> = {
  keys: pairs.keys,
  values: pairs.values,
  mapValues: (rdd, given) => pairs.mapValues(rdd, given.function()),
  flatMapValues: (rdd, given) => pairs.flatMapValues(rdd, given.function()),
  sampleByKey: (rdd, given) =>
    sampleByKey(rdd, given.flag(), fractions(given), given.optional("long")),
  partitionBy: (rdd, given) => byKey.partitionBy(rdd, given.partitioner()),
  groupByKey: (rdd, given) => byKey.groupByKey(rdd, given.placementFor(rdd)),
  reduceByKey(rdd, given) {
    const early =
      given.upcoming instanceof Partitioner ? given.partitioner() : undefined;
    return byKey.reduceByKey(
      rdd,
      given.function(),
      early ?? given.placementFor(rdd),
    );
  },
  foldByKey(rdd, given) {
    const [zero, early, merge] = [
      given.any(),
      earlyPlacement(given),
      given.function(),
    ];
    return byKey.aggregateByKey(
      rdd,
      zero,
      merge,
      merge,
      early ?? given.placementFor(rdd),
    );
  },
  aggregateByKey(rdd, given) {
    const [zero, early] = [given.any(), earlyPlacement(given)];
    return byKey.aggregateByKey(
      rdd,
      zero,
      given.function(),
      given.function(),
      early ?? given.placementFor(rdd),
    );
  },
  combineByKey(rdd, given) {
    const aggregator = {
      createCombiner: given.function(),
      mergeValue: given.function(),
      mergeCombiners: given.function(),
    };
    return byKey.combineByKey(
      rdd,
      aggregator,
      given.placementFor(rdd),
      given.optional("flag"),
    );
  },
  join: joined,
  leftOuterJoin: joined,
  rightOuterJoin: joined,
  fullOuterJoin: joined,
  cogroup: grouped,
  groupWith: grouped,
  subtractByKey: (rdd, given) =>
    subtractByKey(rdd, given.rdd(), given.optional("placement")),
  sortByKey: (rdd, given) =>
    sorting.sortByKey(rdd, given.optional("flag"), given.optional("count")),
  repartitionAndSortWithinPartitions: (rdd, given) =>
    sorting.repartitionAndSortWithinPartitions(rdd, given.partitioner()),
  filterByRange: (rdd, given) =>
    sorting.filterByRange(rdd, given.any(), given.any()),
};
