import { sparkException } from "../../../engine/errors";
import * as actions from "../../../engine/operations/actions";
import * as byKey from "../../../engine/operations/by-key";
import { join } from "../../../engine/operations/joins";
import * as pairs from "../../../engine/operations/pairs";
import { extreme, takeOrdered } from "../../../engine/operations/ranking";
import { coalesce } from "../../../engine/operations/repartitioning";
import { sortBy, sortByKey } from "../../../engine/operations/sorting";
import * as narrow from "../../../engine/operations/transformations";
import { defaultPartitioner } from "../../../engine/partitioner/default-partitioner";
import {
  HashPartitioner,
  type Partitioner,
} from "../../../engine/partitioner/partitioner";
import { toDebugString } from "../../../engine/rdd/debug-string";
import { RDD } from "../../../engine/rdd/rdd";
import { portable, shippable } from "../../../engine/serializer/portable";
import type { Aggregator } from "../../../engine/shuffle/aggregator";
import { SPARK_RDD_METHODS } from "../../spark-methods";
import { append } from "../library/buffers";
import {
  declareClass,
  declareMembers,
  splitSignature,
  type Table,
} from "../library/catalog";
import { arrayOf, type Source } from "../values/collection";
import type { Fn, Fn2 } from "../values/functions";
import { CursorIterator } from "../values/iterator";
import { comparing, reverseOrdering, type Ordering } from "../values/ordering";
import { ArrayBacked } from "../values/sequences";
import { optionOf } from "../values/wrapper";
import { Session } from "./spark-context";

// A Scala program holds the engine's RDDs themselves. An operation is one entry in a table below.

declareClass("RDD[T] extends Serializable", {
  in: "org.apache.spark.rdd",
  located: true,
  missing: SPARK_RDD_METHODS,
  test: (value) => value instanceof RDD,
});
declareClass("Partition", { in: "org.apache.spark" });
declareMembers<{ index: number }>("Partition", {
  "index: Int": ({ index }) => index,
});

/** Runs each method as one call of the program's, under its own name. */
function declareCalls(
  receiver: string,
  kind: "withCall" | "withAction",
  table: Table<RDD>,
): void {
  for (const [signature, run] of Object.entries(table)) {
    const [[name]] = splitSignature(signature);
    const method = name === "++" ? "$plus$plus" : name;
    declareMembers<RDD>(receiver, {
      [signature]: (rdd, ...values) =>
        rdd.context[kind](method, () => run(rdd, ...values)),
    });
  }
}

const overIterator = shippable(
  "scala.overIterator",
  (f: Fn | Fn2, withIndex: boolean): narrow.WholePartitionFunction =>
    (index, input) =>
      withIndex
        ? f(index, new CursorIterator(input))
        : (f as Fn)(new CursorIterator(input)),
);

/** A group prints as a Seq. */
const GROUPING: Aggregator = {
  createCombiner: portable(
    "scala.startGroup",
    (value: unknown) => new ArrayBacked("Seq", [value]),
  ),
  mergeValue: portable(
    "scala.addToGroup",
    (group: unknown, value: unknown) => (
      (group as ArrayBacked).array.push(value),
      group
    ),
  ),
  mergeCombiners: portable(
    "scala.joinGroups",
    (left: unknown, right: unknown) =>
      append(left as ArrayBacked, right as Source),
  ),
};

type Placement = number | Partitioner | undefined;

/** Arrays hash by identity, so Spark refuses them as keys. */
function placed(
  placement: Placement,
  keyTag: string,
  combines: boolean,
  ...parents: RDD[]
): Partitioner {
  const partitioner =
    typeof placement === "number"
      ? new HashPartitioner(placement)
      : (placement ?? defaultPartitioner(...parents));
  if (keyTag === "Array" && combines)
    throw sparkException("Cannot use map-side combining with array keys.");
  if (keyTag === "Array" && partitioner instanceof HashPartitioner)
    throw sparkException("HashPartitioner cannot partition array keys.");
  return partitioner;
}

const reduceByKey = (
  rdd: RDD,
  f: Fn2,
  placement: Placement,
  tag: string,
): RDD => byKey.reduceByKey(rdd, f, placed(placement, tag, true, rdd));
const groupByKey = (rdd: RDD, placement: Placement, tag: string): RDD =>
  byKey.combineByKey(rdd, GROUPING, placed(placement, tag, false, rdd), false);
const joined = (rdd: RDD, other: RDD, placement: Placement, tag: string): RDD =>
  join(rdd, other, placed(placement, tag, false, rdd, other));
const union = (rdd: RDD, other: RDD): RDD => narrow.union([rdd, other]);

declareCalls("RDD[T]", "withCall", {
  "map[U](f: T => U): RDD[U]": narrow.map,
  "flatMap[U](f: T => IterableOnce[U]): RDD[U]": narrow.flatMap,
  "filter, withFilter(f: T => Boolean): RDD[T]": narrow.filter,
  "keyBy[K](f: T => K): RDD[(K, T)]": narrow.keyBy,
  "glom(): RDD[Array[T]]": narrow.glom,
  "mapPartitions[U](f: Iterator[T] => Iterator[U], preservesPartitioning: Boolean = false): RDD[U]":
    (rdd, f: Fn, preserves?: boolean) =>
      narrow.mapPartitionsWithIndex(rdd, overIterator(f, false), preserves),
  "mapPartitionsWithIndex[U](f: (Int, Iterator[T]) => Iterator[U], preservesPartitioning: Boolean = false): RDD[U]":
    (rdd, f: Fn2, preserves?: boolean) =>
      narrow.mapPartitionsWithIndex(rdd, overIterator(f, true), preserves),
  "union(other: RDD[T]): RDD[T]": union,
  "++(other: RDD[T]): RDD[T]": union,
  "distinct(numPartitions: Int = getNumPartitions)(using tag: Tag[T]): RDD[T]":
    (rdd, count: number | undefined, tag: string) => (
      placed(1, tag, true),
      byKey.distinct(rdd, count)
    ),
  "coalesce(numPartitions: Int, shuffle: Boolean = false): RDD[T]": coalesce,
  "repartition(numPartitions: Int): RDD[T]": (rdd, count: number) =>
    coalesce(rdd, count, true),
  "sortBy[K](f: T => K, ascending: Boolean = true, numPartitions: Int = getNumPartitions)(implicit ord: Ordering[K], tag: ClassTag[K] = found): RDD[T]":
    (rdd, f: Fn, ascending: boolean, count: number, ord: Ordering) =>
      sortBy(rdd, f, ascending, count, comparing(ord)),
});

declareCalls("RDD[(K, V)]", "withCall", {
  "keys: RDD[K]": pairs.keys,
  "values: RDD[V]": pairs.values,
  "mapValues[U](f: V => U): RDD[(K, U)]": pairs.mapValues,
  "flatMapValues[U](f: V => IterableOnce[U]): RDD[(K, U)]": pairs.flatMapValues,
  "partitionBy(partitioner: Partitioner)(using tag: Tag[K]): RDD[(K, V)]": (
    rdd,
    partitioner: Partitioner,
    tag: string,
  ) => byKey.partitionBy(rdd, placed(partitioner, tag, false)),
  "reduceByKey(func: (V, V) => V, numPartitions: Int = default)(using tag: Tag[K]): RDD[(K, V)]":
    reduceByKey,
  "reduceByKey(partitioner: Partitioner, func: (V, V) => V)(using tag: Tag[K]): RDD[(K, V)]":
    (rdd, partitioner: Partitioner, f: Fn2, tag: string) =>
      reduceByKey(rdd, f, partitioner, tag),
  "groupByKey(numPartitions: Int = default)(using tag: Tag[K]): RDD[(K, Iterable[V])]":
    groupByKey,
  "groupByKey(partitioner: Partitioner)(using tag: Tag[K]): RDD[(K, Iterable[V])]":
    groupByKey,
  "join[W](other: RDD[(K, W)], numPartitions: Int = default)(using tag: Tag[K]): RDD[(K, (V, W))]":
    joined,
  "join[W](other: RDD[(K, W)], partitioner: Partitioner)(using tag: Tag[K]): RDD[(K, (V, W))]":
    joined,
  "sortByKey(ascending: Boolean = true, numPartitions: Int = getNumPartitions)(using ord: Ordering[K]): RDD[(K, V)]":
    (rdd, ascending: boolean, count: number, ord: Ordering) =>
      sortByKey(rdd, ascending, count, comparing(ord)),
});

declareCalls("RDD[T]", "withAction", {
  "collect(): Array[T]": actions.collect,
  "count(): Long": (rdd) => BigInt(actions.count(rdd)),
  "first(): T": actions.first,
  "take(num: Int): Array[T]": actions.take,
  "reduce(f: (T, T) => T): T": actions.reduce,
  "foreach(f: T => Unit): Unit": actions.foreach,
  "takeOrdered(num: Int)(implicit ord: Ordering[T]): Array[T]": (
    rdd,
    num: number,
    ord: Ordering,
  ) => takeOrdered(rdd, num, comparing(ord)),
  "top(num: Int)(implicit ord: Ordering[T]): Array[T]": (
    rdd,
    num: number,
    ord: Ordering,
  ) => takeOrdered(rdd, num, comparing(reverseOrdering(ord))),
  "min()(implicit ord: Ordering[T]): T": (rdd, ord: Ordering) =>
    extreme(rdd, comparing(ord), -1),
  "max()(implicit ord: Ordering[T]): T": (rdd, ord: Ordering) =>
    extreme(rdd, comparing(ord), 1),
});

declareMembers<RDD>("RDD[T]", {
  "id: Int": (rdd) => rdd.id,
  "name: String": (rdd) => rdd.name ?? null,
  "setName(name: String): RDD[T]": (rdd, name: string) =>
    Object.assign(rdd, { name }),
  "getNumPartitions: Int": (rdd) => rdd.partitions.length,
  "partitions: Array[Partition]": (rdd) => arrayOf(rdd.partitions),
  "partitioner: Option[Partitioner]": (rdd) => optionOf(rdd.partitioner),
  "toDebugString: String": toDebugString,
  "sparkContext, context: SparkContext": (rdd) => Session.of(rdd.context),
});
