import { END, iterate } from "../collections/cursor";
import { leastElements, mergeLeast } from "../collections/least-elements";
import { illegalArgument } from "../errors";
import type { ResultFunction } from "../executor/task-runner";
import type { RDD } from "../rdd/rdd";
import { shippable } from "../serializer/portable";
import { reversed, type Ordering } from "../values/ordering";
import { listOf, type List } from "../values/value";
import { reduce } from "./actions";
import type { Merge } from "./by-key";
import { summarize } from "./transformations";

// The actions that pick elements by an ordering.

const shortlisting = shippable(
  "shortlisting",
  (count: number, ordering: Ordering): ResultFunction =>
    (input) => {
      if (count > 0)
        return listOf(leastElements(iterate(input), count, ordering));
      if (input.next() === END) return listOf([]);
      throw illegalArgument(`k cannot be negative but was: ${count}`);
    },
);

const mergingShortlists = shippable(
  "mergingShortlists",
  (count: number, ordering: Ordering): Merge =>
    (left, right) =>
      listOf(
        mergeLeast([left as unknown[], right as unknown[]], count, ordering),
      ),
);

export function takeOrdered(
  rdd: RDD,
  count: number,
  ordering: Ordering,
): List<unknown> {
  if (count === 0 || rdd.partitions.length === 0) return listOf([]);
  return reduce(
    summarize(rdd, shortlisting(count, ordering)),
    mergingShortlists(count, ordering),
  ) as List<unknown>;
}

export function top(
  rdd: RDD,
  count: number,
  ordering: Ordering,
): List<unknown> {
  return takeOrdered(rdd, count, reversed(ordering));
}

const lesser = shippable(
  "lesser",
  (ordering: Ordering): Merge =>
    (left, right) =>
      ordering(left, right) <= 0 ? left : right,
);

export function min(rdd: RDD, ordering: Ordering): unknown {
  return reduce(rdd, lesser(ordering));
}

export function max(rdd: RDD, ordering: Ordering): unknown {
  return min(rdd, reversed(ordering));
}
