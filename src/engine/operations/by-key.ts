import { HashPartitioner, type Partitioner } from "../partitioner/partitioner";
import {
  MapPartitionsRDD,
  type PartitionFunction,
} from "../rdd/map-partitions-rdd";
import type { RDD } from "../rdd/rdd";
import { ShuffledRDD } from "../rdd/shuffled-rdd";
import { portable, shippable } from "../serializer/portable";
import { aggregate, type Aggregator } from "../shuffle/aggregator";
import { groupValues } from "../shuffle/groups";
import { preview } from "../values/text";
import { keyOf, keys } from "./pairs";
import { MapCursor, type ElementFunction } from "./pipeline";
import { keyBy, map } from "./transformations";

export type Merge = (left: unknown, right: unknown) => unknown;

const identity = portable<ElementFunction>("identity", (value) => value);

const combining = shippable(
  "combining",
  (aggregator: Aggregator): PartitionFunction =>
    (input, _index, task) =>
      aggregate(input, aggregator, task).pairs(),
);

/** Every by-key aggregation but grouping. Pairs that are already where they belong are not shuffled. */
export function combineByKey(
  rdd: RDD,
  aggregator: Aggregator,
  partitioner: Partitioner,
  mapSideCombine = true,
): RDD {
  for (const closure of Object.values(aggregator)) rdd.context.clean(closure);
  return rdd.partitioner?.equals(partitioner)
    ? new MapPartitionsRDD(rdd, combining(aggregator), true)
    : new ShuffledRDD(rdd, partitioner, { aggregator, mapSideCombine });
}

export function reduceByKey(
  rdd: RDD,
  merge: Merge,
  partitioner: Partitioner,
): RDD {
  const aggregator = {
    createCombiner: identity,
    mergeValue: merge,
    mergeCombiners: merge,
  };
  return combineByKey(rdd, aggregator, partitioner);
}

/** Each key in each map task starts from a copy of the zero value, as it is now. */
export function aggregateByKey(
  rdd: RDD,
  zero: unknown,
  add: Merge,
  merge: Merge,
  partitioner: Partitioner,
): RDD {
  const createCombiner = {
    zero: rdd.context.serialize(zero),
    text: preview(zero, rdd.context.dialect),
  };
  return combineByKey(
    rdd,
    { createCombiner, mergeValue: add, mergeCombiners: merge },
    partitioner,
  );
}

const grouping = portable<PartitionFunction>(
  "grouping",
  (input, _index, task) => groupValues(input, task),
);

/** Grouping on the map side would send no less data, so it is not done. */
export function groupByKey(rdd: RDD, partitioner: Partitioner): RDD {
  return rdd.partitioner?.equals(partitioner)
    ? new MapPartitionsRDD(rdd, grouping, true)
    : new ShuffledRDD(rdd, partitioner, { groups: true });
}

export function groupBy(
  rdd: RDD,
  key: ElementFunction,
  partitioner: Partitioner,
): RDD {
  return groupByKey(keyBy(rdd, key), partitioner);
}

export function partitionBy(rdd: RDD, partitioner: Partitioner): RDD {
  return rdd.partitioner?.equals(partitioner)
    ? rdd
    : new ShuffledRDD(rdd, partitioner);
}

export const withNull = portable<ElementFunction>("withNull", (element) => [
  element,
  null,
]);
const keepFirst = portable<Merge>("keepFirst", (first) => first);

const deduplicating = portable<PartitionFunction>(
  "deduplicating",
  (input, _index, task) => {
    const aggregator = {
      createCombiner: identity,
      mergeValue: keepFirst,
      mergeCombiners: keepFirst,
    };
    return new MapCursor(
      aggregate(new MapCursor(input, withNull), aggregator, task).pairs(),
      keyOf,
    );
  },
);

export function distinct(rdd: RDD, partitions = rdd.partitions.length): RDD {
  // Under any partitioner, equal elements are in one partition already.
  if (rdd.partitioner && partitions === rdd.partitions.length) {
    return new MapPartitionsRDD(rdd, deduplicating, true);
  }
  return keys(
    reduceByKey(map(rdd, withNull), keepFirst, new HashPartitioner(partitions)),
  );
}
