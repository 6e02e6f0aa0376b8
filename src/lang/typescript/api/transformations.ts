import { iterate } from "../../../engine/collections/cursor";
import { distinct, groupBy } from "../../../engine/operations/by-key";
import { coalesce } from "../../../engine/operations/repartitioning";
import { sample } from "../../../engine/operations/sampling";
import { intersection, subtract } from "../../../engine/operations/sets";
import { sortBy } from "../../../engine/operations/sorting";
import * as narrow from "../../../engine/operations/transformations";
import {
  zip,
  zipPartitions,
  zipWithUniqueId,
  type ManyPartitionsFunction,
} from "../../../engine/operations/zipping";
import { CartesianRDD } from "../../../engine/rdd/cartesian-rdd";
import type { RDD as Recipe } from "../../../engine/rdd/rdd";
import { ZippedWithIndexRDD } from "../../../engine/rdd/zipped-with-index-rdd";
import { shippable } from "../../../engine/serializer/portable";
import type { Arguments, Methods, UserFunction } from "./arguments";

const overIterable = shippable(
  "overIterable",
  (
    transform: UserFunction,
    withIndex: boolean,
  ): narrow.WholePartitionFunction =>
    (index, input) =>
      withIndex ? transform(index, iterate(input)) : transform(iterate(input)),
);

const overIterables = shippable(
  "overIterables",
  (combine: UserFunction): ManyPartitionsFunction =>
    (inputs) =>
      combine(...inputs.map(iterate)),
);

const isDefinedAt = shippable(
  "isDefinedAt",
  (partial: UserFunction): UserFunction =>
    (element) =>
      partial(element) !== undefined,
);

/** `collect` with a function. As in Spark, it is a filter and then a map. */
export function collectDefined(rdd: Recipe, given: Arguments): Recipe {
  const partial = given.function();
  return narrow.map(narrow.filter(rdd, isDefinedAt(partial)), partial);
}

export const TRANSFORMATIONS: Methods<Recipe, Recipe> = {
  map: (rdd, given) => narrow.map(rdd, given.function()),
  filter: (rdd, given) => narrow.filter(rdd, given.function()),
  flatMap: (rdd, given) => narrow.flatMap(rdd, given.function()),
  keyBy: (rdd, given) => narrow.keyBy(rdd, given.function()),
  glom: narrow.glom,
  mapPartitions: (rdd, given) =>
    narrow.mapPartitionsWithIndex(
      rdd,
      overIterable(given.function(), false),
      given.optional("flag"),
    ),
  mapPartitionsWithIndex: (rdd, given) =>
    narrow.mapPartitionsWithIndex(
      rdd,
      overIterable(given.function(), true),
      given.optional("flag"),
    ),
  sample: (rdd, given) =>
    sample(rdd, given.flag(), given.number(), given.optional("long")),
  union: (rdd, given) => narrow.union(rdd.context, [rdd, given.rdd()]),
  intersection: (rdd, given) =>
    intersection(rdd, given.rdd(), given.optional("placement")),
  subtract: (rdd, given) =>
    subtract(rdd, given.rdd(), given.optional("placement")),
  cartesian: (rdd, given) => new CartesianRDD(rdd, given.rdd()),
  zip: (rdd, given) => zip(rdd, given.rdd()),
  zipPartitions(rdd, given) {
    const others = given.rdds(3);
    const preserves = typeof given.upcoming === "boolean" && given.flag();
    return zipPartitions(
      [rdd, ...others],
      overIterables(given.function()),
      preserves,
    );
  },
  zipWithIndex: (rdd) => new ZippedWithIndexRDD(rdd),
  zipWithUniqueId,
  coalesce: (rdd, given) => coalesce(rdd, given.int(), given.optional("flag")),
  repartition: (rdd, given) => coalesce(rdd, given.int(), true),
  distinct: (rdd, given) => distinct(rdd, given.optional("count")),
  groupBy: (rdd, given) =>
    groupBy(rdd, given.function(), given.placementFor(rdd)),
  sortBy: (rdd, given) =>
    sortBy(
      rdd,
      given.function(),
      given.optional("flag"),
      given.optional("count"),
    ),
};
