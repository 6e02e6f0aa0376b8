import { HashPartitioner, type Partitioner } from "../partitioner/partitioner";
import {
  MapPartitionsRDD,
  type PartitionFunction,
} from "../rdd/map-partitions-rdd";
import type { RDD } from "../rdd/rdd";
import { ShuffledRDD } from "../rdd/shuffled-rdd";
import { portable, shippable } from "../serializer/portable";
import { aggregate, type Aggregator } from "../shuffle/aggregator";
import { listOf, type List } from "../values/value";
import { keyOf, keys } from "./pairs";
import { MapCursor, type ElementFunction } from "./pipeline";
import { map } from "./transformations";

export type Merge = (left: unknown, right: unknown) => unknown;

export const identity = portable<ElementFunction>("identity", (value) => value);

const combining = shippable(
  "combining",
  (aggregator: Aggregator): PartitionFunction =>
    (input, _index, task) =>
      aggregate(input, aggregator, task).pairs(),
);

/** Every by-key aggregation. Pairs that are already where they belong are not shuffled. */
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

const GROUPING: Aggregator = {
  createCombiner: portable("startGroup", (value: unknown) => listOf([value])),
  mergeValue: portable("addToGroup", (group: unknown, value: unknown) => {
    (group as List<unknown>).push(value);
    return group;
  }),
  mergeCombiners: portable("joinGroups", (left: unknown, right: unknown) =>
    (left as List<unknown>).concat(right),
  ),
};

/** Grouping on the map side would send no less data, so it is not done. */
export function groupByKey(rdd: RDD, partitioner: Partitioner): RDD {
  return combineByKey(rdd, GROUPING, partitioner, false);
}

export function partitionBy(rdd: RDD, partitioner: Partitioner): RDD {
  return rdd.partitioner?.equals(partitioner)
    ? rdd
    : new ShuffledRDD(rdd, partitioner);
}

const withNull = portable<ElementFunction>("withNull", (element) => [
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
