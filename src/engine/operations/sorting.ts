import { rangeBounds } from "../partitioner/range-bounds";
import { RangePartitioner } from "../partitioner/range-partitioner";
import type { RDD } from "../rdd/rdd";
import { ShuffledRDD } from "../rdd/shuffled-rdd";
import { shippable } from "../serializer/portable";
import { naturalOrder, type Ordering } from "../values/ordering";
import { values } from "./pairs";
import type { ElementFunction } from "./pipeline";
import { keyBy } from "./transformations";

const reversed = shippable(
  "reversed",
  (ordering: Ordering): Ordering =>
    (a, b) =>
      ordering(b, a),
);

export function sortByKey(
  rdd: RDD,
  ascending = true,
  partitions = rdd.partitions.length,
  ordering: Ordering = naturalOrder,
): RDD {
  const partitioner = new RangePartitioner(
    rangeBounds(rdd, partitions, ordering),
    ascending,
    ordering,
  );
  return new ShuffledRDD(rdd, partitioner, {
    keyOrdering: ascending ? ordering : reversed(ordering),
  });
}

export function sortBy(
  rdd: RDD,
  keyOf: ElementFunction,
  ascending = true,
  partitions = rdd.partitions.length,
  ordering: Ordering = naturalOrder,
): RDD {
  return values(sortByKey(keyBy(rdd, keyOf), ascending, partitions, ordering));
}
