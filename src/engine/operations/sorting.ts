import { rangeBounds } from "../partitioner/range-bounds";
import type { Partitioner } from "../partitioner/partitioner";
import { RangePartitioner } from "../partitioner/range-partitioner";
import {
  MapPartitionsRDD,
  type PartitionFunction,
} from "../rdd/map-partitions-rdd";
import { PartitionPruningRDD } from "../rdd/partition-pruning-rdd";
import type { RDD } from "../rdd/rdd";
import { ShuffledRDD } from "../rdd/shuffled-rdd";
import { shippable } from "../serializer/portable";
import { sortPairs } from "../shuffle/sorter";
import { naturalOrder, reversed, type Ordering } from "../values/ordering";
import { keyOf, values } from "./pairs";
import type { ElementFunction } from "./pipeline";
import { filter, keyBy } from "./transformations";

/** Runs a job, to sample the keys. */
export function rangePartitioner(
  rdd: RDD,
  partitions: number,
  ascending = true,
  ordering: Ordering = naturalOrder,
  samplesPerRange?: number,
): RangePartitioner {
  const { jobs } = rdd.context.scheduler;
  const before = jobs.length;
  const partitioner = new RangePartitioner(
    rangeBounds(rdd, partitions, ordering, samplesPerRange),
    ascending,
    ordering,
  );
  const sampling = jobs.slice(before).findLast(({ purpose }) => !purpose);
  if (sampling) sampling.chose = partitioner.describe();
  return partitioner;
}

export function sortByKey(
  rdd: RDD,
  ascending = true,
  partitions = rdd.partitions.length,
  ordering: Ordering = naturalOrder,
): RDD {
  const partitioner = rangePartitioner(rdd, partitions, ascending, ordering);
  return new ShuffledRDD(rdd, partitioner, {
    keyOrdering: ascending ? ordering : reversed(ordering),
  });
}

export function sortBy(
  rdd: RDD,
  key: ElementFunction,
  ascending = true,
  partitions = rdd.partitions.length,
  ordering: Ordering = naturalOrder,
): RDD {
  return values(sortByKey(keyBy(rdd, key), ascending, partitions, ordering));
}

const sorting = shippable(
  "sorting",
  (ordering: Ordering): PartitionFunction =>
    (input, _index, task) =>
      sortPairs(input, ordering, task),
);

export function repartitionAndSortWithinPartitions(
  rdd: RDD,
  partitioner: Partitioner,
  ordering: Ordering = naturalOrder,
): RDD {
  return rdd.partitioner?.equals(partitioner)
    ? new MapPartitionsRDD(rdd, sorting(rdd.context.clean(ordering)), true)
    : new ShuffledRDD(rdd, partitioner, { keyOrdering: ordering });
}

const within = shippable(
  "within",
  (lower: unknown, upper: unknown, ordering: Ordering): ElementFunction =>
    (pair) =>
      ordering(keyOf(pair), lower) >= 0 && ordering(keyOf(pair), upper) <= 0,
);

/** Under a range partitioner, partitions outside the range are never computed. */
export function filterByRange(
  rdd: RDD,
  lower: unknown,
  upper: unknown,
  ordering: Ordering = naturalOrder,
): RDD {
  const { partitioner } = rdd;
  let searched = rdd;
  if (partitioner instanceof RangePartitioner) {
    const [first, last] = [lower, upper]
      .map((end) => partitioner.getPartition(end))
      .sort((a, b) => a - b);
    searched = new PartitionPruningRDD(
      rdd,
      [...rdd.partitions.keys()].slice(first, last + 1),
    );
  }
  return filter(searched, within(lower, upper, ordering));
}
