import { distinct, groupBy } from "../../../engine/operations/by-key";
import { coalesce } from "../../../engine/operations/repartitioning";
import { randomSplit, sample } from "../../../engine/operations/sampling";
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
import type { RDD } from "../../../engine/rdd/rdd";
import { ZippedWithIndexRDD } from "../../../engine/rdd/zipped-with-index-rdd";
import { shippable } from "../../../engine/serializer/portable";
import { arrayOf } from "../values/collection";
import {
  NO_MATCH,
  TEST,
  type Fn,
  type Fn2,
  type PartialFn,
} from "../values/functions";
import { CursorIterator } from "../values/iterator";
import { unbox, type Double } from "../values/numbers";
import { comparing, type Ordering } from "../values/ordering";
import {
  declareTransformations,
  optionalPartitioner,
  partitionerFor,
  refuseArrayKeys,
  type Placement,
} from "./calls";

const overIterator = shippable(
  "scala.overIterator",
  (f: Fn | Fn2, withIndex: boolean): narrow.WholePartitionFunction =>
    (index, input) =>
      withIndex
        ? f(index, new CursorIterator(input))
        : (f as Fn)(new CursorIterator(input)),
);

type OfIterators = (...parts: CursorIterator[]) => unknown;

const overIterators = shippable(
  "scala.overIterators",
  (f: OfIterators): ManyPartitionsFunction =>
    (inputs) =>
      f(...inputs.map((input) => new CursorIterator(input))),
);

const isDefinedAt = shippable(
  "scala.isDefinedAt",
  (partial: PartialFn): Fn =>
    (element) =>
      partial(element, TEST) !== NO_MATCH,
);

function distinctOf(rdd: RDD, tag: string, numPartitions?: number): RDD {
  refuseArrayKeys(tag);
  return distinct(rdd, numPartitions);
}

declareTransformations("RDD[T]", {
  "map[U](f: T => U): RDD[U]": narrow.map,
  "flatMap[U](f: T => IterableOnce[U]): RDD[U]": narrow.flatMap,
  "filter(f: T => Boolean): RDD[T]": narrow.filter,
  "collect[U](f: PartialFunction[T, U]): RDD[U]": (rdd, f: PartialFn) =>
    narrow.map(narrow.filter(rdd, isDefinedAt(f)), f),
  "keyBy[K](f: T => K): RDD[(K, T)]": narrow.keyBy,
  "glom(): RDD[Array[T]]": narrow.glom,
  "mapPartitions[U](f: Iterator[T] => Iterator[U], preservesPartitioning: Boolean = false): RDD[U]":
    (rdd, f: Fn, preserves?: boolean) =>
      narrow.mapPartitionsWithIndex(rdd, overIterator(f, false), preserves),
  "mapPartitionsWithIndex[U](f: (Int, Iterator[T]) => Iterator[U], preservesPartitioning: Boolean = false): RDD[U]":
    (rdd, f: Fn2, preserves?: boolean) =>
      narrow.mapPartitionsWithIndex(rdd, overIterator(f, true), preserves),
  "sample(withReplacement: Boolean, fraction: Double, seed: Long = random): RDD[T]":
    sample,
  "randomSplit(weights: Array[Double], seed: Long = random): Array[RDD[T]]": (
    rdd,
    weights: Double[],
    seed?: bigint,
  ) => arrayOf(randomSplit(rdd, Array.from(weights, unbox), seed)),
  "union, ++(other: RDD[T]): RDD[T]": (rdd, other: RDD) =>
    narrow.union(rdd.context, [rdd, other]),
  "intersection(other: RDD[T], PLACEMENT)(using tag: Tag[T]): RDD[T]": (
    rdd,
    other: RDD,
    placement: Placement,
    tag: string,
  ) => {
    refuseArrayKeys(tag, "HashPartitioner cannot partition array keys.");
    return intersection(rdd, other, optionalPartitioner(placement));
  },
  "subtract(other: RDD[T], PLACEMENT): RDD[T]": (
    rdd,
    other: RDD,
    placement: Placement,
  ) => subtract(rdd, other, optionalPartitioner(placement)),
  "cartesian[U](other: RDD[U]): RDD[(T, U)]": (rdd, other: RDD) =>
    new CartesianRDD(rdd, other),
  "zip[U](other: RDD[U]): RDD[(T, U)]": zip,
  "zipWithIndex(): RDD[(T, Long)]": (rdd) => new ZippedWithIndexRDD(rdd),
  "zipWithUniqueId(): RDD[(T, Long)]": zipWithUniqueId,
  "distinct()(using tag: Tag[T]): RDD[T]": distinctOf,
  "distinct(numPartitions: Int)(using tag: Tag[T]): RDD[T]": (
    rdd,
    count: number,
    tag: string,
  ) => distinctOf(rdd, tag, count),
  "coalesce(numPartitions: Int, shuffle: Boolean = false): RDD[T]": coalesce,
  "repartition(numPartitions: Int): RDD[T]": (rdd, count: number) =>
    coalesce(rdd, count, true),
  "groupBy[K](f: T => K, PLACEMENT)(using tag: Tag[K]): RDD[(K, Iterable[T])]":
    (rdd, f: Fn, placement: Placement, tag: string) =>
      groupBy(rdd, f, partitionerFor(placement, tag, rdd)),
  "sortBy[K](f: T => K, ascending: Boolean = true, numPartitions: Int = getNumPartitions)(implicit ord: Ordering[K], tag: ClassTag[K] = found): RDD[T]":
    (rdd, f: Fn, ascending: boolean, count: number, ord: Ordering) =>
      sortBy(rdd, f, ascending, count, comparing(ord)),
});

for (const types of [["B"], ["B", "D"], ["B", "D", "E"]]) {
  const others = types.map((type, i) => `rdd${i + 2}: RDD[${type}]`).join(", ");
  const parts = ["T", ...types].map((type) => `Iterator[${type}]`).join(", ");
  declareTransformations("RDD[T]", {
    [`zipPartitions[${types.join(", ")}, V](${others}, preservesPartitioning: Boolean = false)(f: (${parts}) => Iterator[V]): RDD[V]`]:
      (rdd, ...values: unknown[]) => {
        const [preserves, f] = values.splice(-2) as [
          boolean | undefined,
          OfIterators,
        ];
        return zipPartitions(
          [rdd, ...(values as RDD[])],
          overIterators(f),
          preserves,
        );
      },
  });
}
