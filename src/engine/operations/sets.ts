import { defaultPartitioner } from "../partitioner/default-partitioner";
import { HashPartitioner, Partitioner } from "../partitioner/partitioner";
import type { RDD } from "../rdd/rdd";
import { SubtractedRDD } from "../rdd/subtracted-rdd";
import { portable, shippable } from "../serializer/portable";
import type { Dialect } from "../values/dialect";
import { asPair } from "../values/pair";
import { withNull } from "./by-key";
import { cogroup } from "./joins";
import { keys } from "./pairs";
import type { ElementFunction } from "./pipeline";
import { filter, map } from "./transformations";

const onBothSides = shippable(
  "onBothSides",
  (dialect: Dialect): ElementFunction =>
    (pair) =>
      (asPair(pair)[1] as unknown[]).every(
        (group) => dialect.members(group).length > 0,
      ),
);

export function intersection(
  left: RDD,
  right: RDD,
  partitioner?: Partitioner,
): RDD {
  const sides = [left, right].map((side) => map(side, withNull));
  const grouped = cogroup(sides, partitioner ?? defaultPartitioner(...sides));
  return keys(filter(grouped, onBothSides(left.context.dialect)));
}

/** Places a whole pair where another partitioner places its key. */
class ByFirstField extends Partitioner {
  constructor(private readonly inner: Partitioner) {
    super();
  }

  numPartitions(): number {
    return this.inner.numPartitions();
  }

  getPartition(pair: unknown): number {
    return this.inner.getPartition(asPair(pair)[0]);
  }
}
portable("ByFirstField", ByFirstField);

/** A subtraction is no larger than its left side, so by default it is partitioned like it. */
function like(rdd: RDD): Partitioner {
  return rdd.partitioner ?? new HashPartitioner(rdd.partitions.length);
}

export function subtract(left: RDD, right: RDD, partitioner = like(left)): RDD {
  const placement = left.partitioner?.equals(partitioner)
    ? new ByFirstField(partitioner)
    : partitioner;
  return keys(
    subtractByKey(map(left, withNull), map(right, withNull), placement),
  );
}

export function subtractByKey(
  left: RDD,
  right: RDD,
  partitioner = like(left),
): RDD {
  return new SubtractedRDD([left, right], partitioner);
}
