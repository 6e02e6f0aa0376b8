import { ArrayCursor, iterate } from "../collections/cursor";
import {
  MapPartitionsRDD,
  type PartitionFunction,
} from "../rdd/map-partitions-rdd";
import type { RDD } from "../rdd/rdd";
import { shippable } from "../serializer/portable";
import type { Ordering } from "../values/ordering";
import { listOf, type List } from "../values/value";
import { reduce } from "./actions";
import type { Merge } from "./by-key";
import { withoutOrigins } from "./pipeline";

// The actions that pick elements by an ordering.

/** The first `count` in order. It holds at most twice that many at a time. */
function least(
  elements: Iterable<unknown>,
  count: number,
  ordering: Ordering,
): List<unknown> {
  let kept: unknown[] = [];
  for (const element of elements)
    if (kept.push(element) >= 2 * count)
      kept = kept.sort(ordering).slice(0, count);
  return listOf(kept.sort(ordering).slice(0, count));
}

const shortlisting = shippable(
  "shortlisting",
  (count: number, ordering: Ordering): PartitionFunction =>
    (input, _index, { recorder }) =>
      withoutOrigins(
        new ArrayCursor([least(iterate(input), count, ordering)]),
        recorder,
      ),
);

const mergingShortlists = shippable(
  "mergingShortlists",
  (count: number, ordering: Ordering): Merge =>
    (left, right) =>
      least([...(left as unknown[]), ...(right as unknown[])], count, ordering),
);

export function takeOrdered(
  rdd: RDD,
  count: number,
  ordering: Ordering,
): List<unknown> {
  if (count <= 0 || rdd.partitions.length === 0) return listOf([]);
  const shortlists = new MapPartitionsRDD(
    rdd,
    shortlisting(count, rdd.context.clean(ordering)),
  );
  return reduce(
    shortlists,
    mergingShortlists(count, ordering),
  ) as List<unknown>;
}

const preferring = shippable(
  "preferring",
  (ordering: Ordering, sign: number): Merge =>
    (left, right) =>
      sign * ordering(left, right) >= 0 ? left : right,
);

/** The greatest element or, with a sign of -1, the least. */
export function extreme(rdd: RDD, ordering: Ordering, sign: 1 | -1): unknown {
  return reduce(rdd, preferring(ordering, sign));
}
