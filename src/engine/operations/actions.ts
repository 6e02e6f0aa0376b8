import {
  ArrayCursor,
  concatenate,
  END,
  forEach,
  type Cursor,
} from "../collections/cursor";
import { EngineError } from "../errors";
import type { ResultFunction } from "../executor/task-runner";
import { checkCollected, LIMITS } from "../limits";
import type { RDD } from "../rdd/rdd";
import { portable, shippable } from "../serializer/portable";
import { List, listOf } from "../values/value";
import type { Merge } from "./by-key";
import { mergeParts } from "./merging";
import type { ElementFunction } from "./pipeline";

/** How many times more partitions each of `take`'s jobs may scan than all before it. */
const SCALE_UP = 4;

export const taking = shippable(
  "taking",
  (limit: number): ResultFunction<unknown[]> =>
    (input) => {
      const taken: unknown[] = [];
      const most = Math.min(limit, LIMITS.collected + 1);
      while (taken.length < most) {
        const element = input.next();
        if (element === END) break;
        taken.push(element);
      }
      checkCollected(taken.length);
      return taken;
    },
);

export function collect(rdd: RDD): List<unknown> {
  const all = new List();
  for (const part of rdd.context.runJob(rdd, taking(Infinity))) {
    for (const element of part) all.push(element);
  }
  return all;
}

export const counting = portable<ResultFunction<number>>(
  "counting",
  (input) => {
    let count = 0;
    while (input.next() !== END) count++;
    return count;
  },
);

export function count(rdd: RDD): number {
  return rdd.context.runJob(rdd, counting).reduce((sum, part) => sum + part, 0);
}

/** The partition's value, in a list that is empty if the partition was. */
export const reducing = shippable(
  "reducing",
  (merge: Merge): ResultFunction<unknown[]> =>
    (input) => {
      let total = input.next();
      if (total === END) return new List();
      forEach(input, (element) => (total = merge(total, element)));
      return listOf([total]);
    },
);

export function reduce(rdd: RDD, merge: Merge): unknown {
  const total = mergeParts(rdd, {
    compute: reducing(rdd.context.clean(merge)),
    merge,
    start: [],
  });
  if (total.length === 0) throw emptyCollection();
  return total[0];
}

/** Scans one partition, then more with each job, until it has enough. */
export function take(rdd: RDD, wanted: number): List<unknown> {
  const found = new List();
  if (wanted <= 0) return found;
  const partitions = [...rdd.partitions.keys()];
  for (let scanned = 0; found.length < wanted && scanned < partitions.length;) {
    const missing = wanted - found.length;
    const estimate = Math.ceil((1.5 * missing * scanned) / found.length);
    const batch = scanned === 0 ? 1 : Math.min(estimate, SCALE_UP * scanned);
    const next = partitions.slice(scanned, scanned + batch);
    for (const part of rdd.context.runJob(rdd, taking(missing), next)) {
      for (const element of part.slice(0, wanted - found.length))
        found.push(element);
    }
    scanned += next.length;
  }
  return found;
}

export function first(rdd: RDD): unknown {
  const found = take(rdd, 1);
  if (found.length === 0) throw emptyCollection();
  return found[0];
}

const visiting = shippable(
  "visiting",
  (visit: ElementFunction): ResultFunction =>
    (input) =>
      forEach(input, visit),
);

export function foreach(rdd: RDD, visit: ElementFunction): void {
  rdd.context.runJob(rdd, visiting(rdd.context.clean(visit)));
}

export function isEmpty(rdd: RDD): boolean {
  return take(rdd, 1).length === 0;
}

const visitingPartition = shippable(
  "visitingPartition",
  (visit: (input: Cursor) => unknown): ResultFunction =>
    (input) =>
      void visit(input),
);

export function foreachPartition(
  rdd: RDD,
  visit: (input: Cursor) => unknown,
): void {
  rdd.context.runJob(rdd, visitingPartition(rdd.context.clean(visit)));
}

/** Runs one job for each partition, when its first element is wanted. */
export function toLocalIterator(rdd: RDD): Cursor {
  const { context } = rdd;
  const { currentCall } = context;
  return concatenate([...rdd.partitions.keys()], (partition) =>
    context.resumeCall(
      currentCall,
      () =>
        new ArrayCursor(context.runJob(rdd, taking(Infinity), [partition])[0]),
    ),
  );
}

export function emptyCollection(): EngineError {
  return new EngineError(
    "SparkUnsupportedOperationException",
    "empty collection",
    {
      advice: "The RDD has no elements.",
    },
  );
}
