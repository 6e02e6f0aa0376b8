import * as byKey from "../../../engine/operations/by-key";
import { cogroup, join, JOINS } from "../../../engine/operations/joins";
import * as pairs from "../../../engine/operations/pairs";
import { sampleByKey } from "../../../engine/operations/sampling";
import { subtractByKey } from "../../../engine/operations/sets";
import * as sorting from "../../../engine/operations/sorting";
import type { Partitioner } from "../../../engine/partitioner/partitioner";
import type { RDD } from "../../../engine/rdd/rdd";
import type { Pair } from "../../../engine/values/value";
import type { Fn, Fn2 } from "../values/functions";
import { unbox, type Double } from "../values/numbers";
import { comparing, type Ordering } from "../values/ordering";
import {
  combiningPartitioner,
  declareTransformations,
  optionalPartitioner,
  partitionerFor,
  type Placement,
} from "./calls";

const PAIRS = "RDD[(K, V)]";
const KEY_TAG = "(using tag: Tag[K])";

function reduceByKey(rdd: RDD, f: Fn2, placement: Placement, tag: string): RDD {
  return byKey.reduceByKey(rdd, f, combiningPartitioner(placement, tag, rdd));
}

function groupByKey(rdd: RDD, placement: Placement, tag: string): RDD {
  return byKey.groupByKey(rdd, partitionerFor(placement, tag, rdd));
}

function combineByKey(
  rdd: RDD,
  [createCombiner, mergeValue, mergeCombiners]: [Fn, Fn2, Fn2],
  placement: Placement,
  tag: string,
  mapSideCombine = true,
): RDD {
  const partitioner = (mapSideCombine ? combiningPartitioner : partitionerFor)(
    placement,
    tag,
    rdd,
  );
  return byKey.combineByKey(
    rdd,
    { createCombiner, mergeValue, mergeCombiners },
    partitioner,
    mapSideCombine,
  );
}

const COMBINERS =
  "createCombiner: V => U, mergeValue: (U, V) => U, mergeCombiners: (U, U) => U";

declareTransformations(PAIRS, {
  "keys: RDD[K]": pairs.keys,
  "values: RDD[V]": pairs.values,
  "mapValues[U](f: V => U): RDD[(K, U)]": pairs.mapValues,
  "flatMapValues[U](f: V => IterableOnce[U]): RDD[(K, U)]": pairs.flatMapValues,
  "sampleByKey(withReplacement: Boolean, fractions: Map[K, Double], seed: Long = random): RDD[(K, V)]":
    (
      rdd,
      withReplacement: boolean,
      fractions: Iterable<Pair<unknown, Double>>,
      seed?: bigint,
    ) =>
      sampleByKey(
        rdd,
        withReplacement,
        Array.from(fractions, ([key, fraction]) => [key, unbox(fraction)]),
        seed,
      ),
  [`partitionBy(partitioner: Partitioner)${KEY_TAG}: ${PAIRS}`]: (
    rdd,
    partitioner: Partitioner,
    tag: string,
  ) => byKey.partitionBy(rdd, partitionerFor(partitioner, tag)),
  [`reduceByKey(func: (V, V) => V, numPartitions: Int = default)${KEY_TAG}: ${PAIRS}`]:
    reduceByKey,
  [`reduceByKey(partitioner: Partitioner, func: (V, V) => V)${KEY_TAG}: ${PAIRS}`]:
    (rdd, partitioner: Partitioner, f: Fn2, tag: string) =>
      reduceByKey(rdd, f, partitioner, tag),
  [`groupByKey()${KEY_TAG}: RDD[(K, Iterable[V])]`]: (rdd, tag: string) =>
    groupByKey(rdd, undefined, tag),
  [`groupByKey(numPartitions: Int)${KEY_TAG}: RDD[(K, Iterable[V])]`]:
    groupByKey,
  [`groupByKey(partitioner: Partitioner)${KEY_TAG}: RDD[(K, Iterable[V])]`]:
    groupByKey,
  [`foldByKey(zeroValue: V, PLACEMENT)(func: (V, V) => V)${KEY_TAG}: ${PAIRS}`]:
    (rdd, zero, placement: Placement, f: Fn2, tag: string) =>
      byKey.aggregateByKey(
        rdd,
        zero,
        f,
        f,
        combiningPartitioner(placement, tag, rdd),
      ),
  [`aggregateByKey[U](zeroValue: U, PLACEMENT)(seqOp: (U, V) => U, combOp: (U, U) => U)${KEY_TAG}: RDD[(K, U)]`]:
    (rdd, zero, placement: Placement, add: Fn2, merge: Fn2, tag: string) =>
      byKey.aggregateByKey(
        rdd,
        zero,
        add,
        merge,
        combiningPartitioner(placement, tag, rdd),
      ),
  [`combineByKey[U](${COMBINERS}, numPartitions: Int = default)${KEY_TAG}: RDD[(K, U)]`]:
    (rdd, create: Fn, add: Fn2, merge: Fn2, count: Placement, tag: string) =>
      combineByKey(rdd, [create, add, merge], count, tag),
  [`combineByKey[U](${COMBINERS}, partitioner: Partitioner, mapSideCombine: Boolean = true)${KEY_TAG}: RDD[(K, U)]`]:
    (
      rdd,
      create: Fn,
      add: Fn2,
      merge: Fn2,
      partitioner: Partitioner,
      onMapSide: boolean | undefined,
      tag: string,
    ) => combineByKey(rdd, [create, add, merge], partitioner, tag, onMapSide),
  "subtractByKey[W](other: RDD[(K, W)], PLACEMENT): RDD[(K, V)]": (
    rdd,
    other: RDD,
    placement: Placement,
  ) => subtractByKey(rdd, other, optionalPartitioner(placement)),
  "sortByKey(ascending: Boolean = true, numPartitions: Int = getNumPartitions)(using ord: Ordering[K]): RDD[(K, V)]":
    (rdd, ascending: boolean, count: number, ord: Ordering) =>
      sorting.sortByKey(rdd, ascending, count, comparing(ord)),
  "repartitionAndSortWithinPartitions(partitioner: Partitioner)(using ord: Ordering[K]): RDD[(K, V)]":
    (rdd, partitioner: Partitioner, ord: Ordering) =>
      sorting.repartitionAndSortWithinPartitions(
        rdd,
        partitioner,
        comparing(ord),
      ),
  "filterByRange(lower: K, upper: K)(using ord: Ordering[K]): RDD[(K, V)]": (
    rdd,
    lower,
    upper,
    ord: Ordering,
  ) => sorting.filterByRange(rdd, lower, upper, comparing(ord)),
});

for (const [name, optional] of Object.entries(JOINS)) {
  const sides = ["V", "W"].map((type, side) =>
    optional[side] ? `Option[${type}]` : type,
  );
  declareTransformations(PAIRS, {
    [`${name}[W](other: RDD[(K, W)], PLACEMENT)${KEY_TAG}: RDD[(K, (${sides.join(", ")}))]`]:
      (rdd, other: RDD, placement: Placement, tag: string) =>
        join(rdd, other, partitionerFor(placement, tag, rdd, other), optional),
  });
}

function grouped(
  rdd: RDD,
  others: unknown[],
  placement: unknown,
  tag: unknown,
): RDD {
  const all = [rdd, ...(others as RDD[])];
  return cogroup(
    all,
    partitionerFor(placement as Placement, tag as string, ...all),
  );
}

for (const types of [["W"], ["W1", "W2"], ["W1", "W2", "W3"]]) {
  const others = types
    .map((type) => `other${type.slice(1)}: RDD[(K, ${type})]`)
    .join(", ");
  const result = `RDD[(K, (${["V", ...types].map((type) => `Iterable[${type}]`).join(", ")}))]`;
  declareTransformations(PAIRS, {
    [`cogroup[${types.join(", ")}](${others}, PLACEMENT)${KEY_TAG}: ${result}`]:
      (rdd, ...values: unknown[]) =>
        grouped(rdd, values.slice(0, -2), values.at(-2), values.at(-1)),
    [`groupWith[${types.join(", ")}](${others})${KEY_TAG}: ${result}`]: (
      rdd,
      ...values: unknown[]
    ) => grouped(rdd, values.slice(0, -1), undefined, values.at(-1)),
  });
}
