import type { Cursor } from "../../../engine/collections/cursor";
import { capacityFor } from "../../../engine/collections/scala-map-order";
import { takeSample } from "../../../engine/operations/sampling";
import type { RDD } from "../../../engine/rdd/rdd";
import { shippable } from "../../../engine/serializer/portable";
import type { Fn, Fn2 } from "../values/functions";
import { HashTable } from "../values/hash-table";
import { CursorIterator } from "../values/iterator";
import { mapOf, ScalaMap } from "../values/keyed";
import { comparing, type Ordering } from "../values/ordering";
import { ArrayBacked, list } from "../values/sequences";
import { declareActions, refuseArrayKeys } from "./calls";
import * as actions from "../../../engine/operations/actions";
import * as folding from "../../../engine/operations/folding";
import * as onPairs from "../../../engine/operations/pair-actions";
import * as ranking from "../../../engine/operations/ranking";

const visitingIterator = shippable(
  "scala.visitingIterator",
  (visit: Fn) => (input: Cursor) => visit(new CursorIterator(input)),
);

declareActions("RDD[T]", {
  "collect(): Array[T]": actions.collect,
  "count(): Long": (rdd) => BigInt(actions.count(rdd)),
  "first(): T": actions.first,
  "isEmpty(): Boolean": actions.isEmpty,
  "take(num: Int): Array[T]": actions.take,
  "takeSample(withReplacement: Boolean, num: Int, seed: Long = random): Array[T]":
    takeSample,
  "toLocalIterator: Iterator[T]": (rdd) =>
    new CursorIterator(actions.toLocalIterator(rdd)),
  "foreach(f: T => Unit): Unit": actions.foreach,
  "foreachPartition(f: Iterator[T] => Unit): Unit": (rdd, f: Fn) =>
    actions.foreachPartition(rdd, visitingIterator(f)),
  "takeOrdered(num: Int)(implicit ord: Ordering[T]): Array[T]": (
    rdd,
    num: number,
    ord: Ordering,
  ) => ranking.takeOrdered(rdd, num, comparing(ord)),
  "top(num: Int)(implicit ord: Ordering[T]): Array[T]": (
    rdd,
    num: number,
    ord: Ordering,
  ) => ranking.top(rdd, num, comparing(ord)),
  "min()(implicit ord: Ordering[T]): T": (rdd, ord: Ordering) =>
    ranking.min(rdd, comparing(ord)),
  "max()(implicit ord: Ordering[T]): T": (rdd, ord: Ordering) =>
    ranking.max(rdd, comparing(ord)),
  "reduce(f: (T, T) => T): T": actions.reduce,
  "fold(zeroValue: T)(op: (T, T) => T): T": folding.fold,
  "aggregate[U](zeroValue: U)(seqOp: (U, T) => U, combOp: (U, U) => U): U":
    folding.aggregate,
  "treeReduce(f: (T, T) => T, depth: Int = 2): T": folding.treeReduce,
  "treeAggregate[U](zeroValue: U)(seqOp: (U, T) => U, combOp: (U, U) => U, depth: Int = 2): U":
    folding.treeAggregate,
  "treeAggregate[U](zeroValue: U, seqOp: (U, T) => U, combOp: (U, U) => U, depth: Int, finalAggregateOnExecutor: Boolean): U":
    folding.treeAggregate,
  "countByValue()(using tag: Tag[T]): collection.Map[T, Long]": counts(
    onPairs.countByValue,
  ),
});

function counts(
  count: (rdd: RDD) => unknown[],
): (rdd: RDD, tag: string) => ScalaMap {
  return (rdd, tag) => {
    refuseArrayKeys(tag);
    return mapOf(count(rdd));
  };
}

declareActions("RDD[(K, V)]", {
  "countByKey()(using tag: Tag[K]): collection.Map[K, Long]": counts(
    onPairs.countByKey,
  ),
  "collectAsMap(): collection.Map[K, V]": (rdd) => {
    const rows = actions.collect(rdd);
    return new ScalaMap(
      "Hash",
      new HashTable("buckets", Math.max(16, capacityFor(rows.length))),
    ).addAll(rows);
  },
  "reduceByKeyLocally(func: (V, V) => V)(using tag: Tag[K]): collection.Map[K, V]":
    (rdd, f: Fn2, tag: string) => {
      refuseArrayKeys(tag, "reduceByKeyLocally() does not support array keys");
      return mapOf(onPairs.reduceByKeyLocally(rdd, f), "", "inserted");
    },
  "lookup(key: K): Seq[V]": (rdd, key) => {
    const found = [...onPairs.lookup(rdd, key)];
    return rdd.partitioner ? list(found) : new ArrayBacked("ArraySeq", found);
  },
});
