import { forEach } from "../collections/cursor";
import { requirement } from "../errors";
import type { ResultFunction } from "../executor/task-runner";
import { HashPartitioner } from "../partitioner/partitioner";
import {
  MapPartitionsRDD,
  type PartitionFunction,
} from "../rdd/map-partitions-rdd";
import type { RDD } from "../rdd/rdd";
import { shippable } from "../serializer/portable";
import { listOf } from "../values/value";
import { emptyCollection, reducing } from "./actions";
import { aggregateByKey, type Merge } from "./by-key";
import { mergeParts } from "./merging";
import { values } from "./pairs";
import { MapCursor } from "./pipeline";
import { summarize } from "./transformations";

// The actions that start from a zero value. Each task gets a copy of it, and so does the driver.

const folding = shippable(
  "folding",
  (zero: unknown, add: Merge): ResultFunction =>
    (input) => {
      let total = zero;
      forEach(input, (element) => (total = add(total, element)));
      return total;
    },
);

const inAList = shippable(
  "inAList",
  (compute: ResultFunction): ResultFunction<unknown[]> =>
    (input, task) => [compute(input, task)],
);

export function aggregate(
  rdd: RDD,
  zero: unknown,
  add: Merge,
  merge: Merge,
  shown?: (value: unknown) => unknown,
): unknown {
  const { context } = rdd;
  const start = [context.copy(zero)];
  return mergeParts(rdd, {
    compute: context.clean(inAList(folding(zero, add))),
    merge,
    start,
    shown,
  })[0];
}

export function fold(rdd: RDD, zero: unknown, merge: Merge): unknown {
  return aggregate(rdd, zero, merge, merge);
}

const keyedByRemainder = shippable(
  "keyedByRemainder",
  (divisor: number): PartitionFunction =>
    (input, index) =>
      new MapCursor(input, (part) => [index % divisor, part]),
);

function checkDepth(depth: number): void {
  requirement(
    depth >= 1,
    `Depth must be greater than or equal to 1 but got ${depth}.`,
  );
}

/** Merges the partitions' parts through shuffles, for as long as that spares the driver work. */
export function treeAggregate(
  rdd: RDD,
  zero: unknown,
  add: Merge,
  merge: Merge,
  depth = 2,
  endsOnExecutor = false,
): unknown {
  checkDepth(depth);
  let width = rdd.partitions.length;
  if (width === 0) return rdd.context.copy(zero);
  rdd.context.clean(merge);
  let parts = summarize(rdd, folding(zero, add));
  const narrowTo = (partitions: number): void => {
    width = partitions;
    const keyed = new MapPartitionsRDD(parts, keyedByRemainder(width));
    parts = values(
      aggregateByKey(keyed, zero, merge, merge, new HashPartitioner(width)),
    );
  };
  const scale = Math.max(2, Math.ceil(width ** (1 / depth)));
  while (width > scale + Math.ceil(width / scale))
    narrowTo(Math.floor(width / scale));
  if (endsOnExecutor && width > 1) narrowTo(1);
  return fold(parts, zero, merge);
}

/** Merges lists of at most one value. */
const mergingIfBoth = shippable(
  "mergingIfBoth",
  (merge: Merge): Merge =>
    (left, right) => {
      const both = [...(left as unknown[]), ...(right as unknown[])];
      return listOf(both.length === 2 ? [merge(both[0], both[1])] : both);
    },
);

export function treeReduce(rdd: RDD, merge: Merge, depth = 2): unknown {
  checkDepth(depth);
  const either = mergingIfBoth(merge);
  const found = treeAggregate(
    summarize(rdd, reducing(merge)),
    listOf([]),
    either,
    either,
    depth,
  ) as unknown[];
  if (found.length === 0) throw emptyCollection();
  return found[0];
}
