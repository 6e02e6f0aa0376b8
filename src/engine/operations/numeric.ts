import { END, forEach, type Cursor } from "../collections/cursor";
import { EngineError, illegalArgument } from "../errors";
import type { ResultFunction } from "../executor/task-runner";
import { checkLimit, LIMITS } from "../limits";
import type { RDD } from "../rdd/rdd";
import { portable, shippable } from "../serializer/portable";
import { StatCounter } from "../statistics/stat-counter";
import type { Dialect } from "../values/dialect";
import { preview } from "../values/text";
import { listOf, type List } from "../values/value";
import { reduce } from "./actions";
import type { Merge } from "./by-key";
import { aggregate } from "./folding";
import { MapCursor, type ElementFunction } from "./pipeline";
import { map, summarize } from "./transformations";

// Actions on Doubles. Their results are plain numbers.

function numberOf(value: unknown, dialect: Dialect): number {
  const number = dialect.magnitude(value);
  if (number !== undefined) return number;
  throw new EngineError(
    "ClassCastException",
    `${preview(value, dialect)} is not a number.`,
    {
      advice: "Make numbers first, with map.",
    },
  );
}

function numbers(input: Cursor, dialect: Dialect): Cursor<number> {
  return new MapCursor(input, (value) =>
    numberOf(value, dialect),
  ) as Cursor<number>;
}

const widening = shippable(
  "widening",
  (dialect: Dialect): ElementFunction =>
    (value) =>
      dialect.double(numberOf(value, dialect)),
);

/** Spark converts other numbers with a `map` of its own, which takes an id. */
export function asDoubles(rdd: RDD): RDD {
  return map(rdd, widening(rdd.context.dialect));
}

const summing = shippable(
  "summing",
  (dialect: Dialect): Merge =>
    (total, value) =>
      (total as number) + numberOf(value, dialect),
);

export function sum(rdd: RDD): number {
  const { dialect } = rdd.context;
  const add = summing(dialect);
  return aggregate(rdd, 0, add, add, (total) =>
    dialect.double(total as number),
  ) as number;
}

const measuring = shippable(
  "measuring",
  (dialect: Dialect): ResultFunction =>
    (input) => {
      const counter = new StatCounter();
      forEach(numbers(input, dialect), (value) => counter.add(value));
      return counter;
    },
);
const mergingCounters = portable<Merge>("mergingCounters", (left, right) =>
  (left as StatCounter).merge(right as StatCounter),
);

export function stats(rdd: RDD): StatCounter {
  return reduce(
    summarize(rdd, measuring(rdd.context.dialect)),
    mergingCounters,
  ) as StatCounter;
}

/** Each bucket holds its lower edge, and the last its upper edge too. Outside them all, it is -1. */
function bucketOf(value: number, edges: number[], areEven: boolean): number {
  const [low, high, last] = [edges[0], edges.at(-1)!, edges.length - 2];
  if (!(low <= value && value <= high)) return -1;
  const bucket = areEven
    ? Math.trunc(((value - low) / (high - low)) * (last + 1)) || 0
    : edges.findLastIndex((edge) => isAtMost(edge, value));
  return Math.min(bucket, last);
}

/** As Java's binary search has it, where -0.0 is below 0.0. */
function isAtMost(edge: number, value: number): boolean {
  return edge <= value && !(Object.is(edge, 0) && Object.is(value, -0));
}

const bucketing = shippable(
  "bucketing",
  (dialect: Dialect, edges: number[], areEven: boolean): ResultFunction =>
    (input) => {
      const counts = listOf(edges.slice(1).fill(0));
      const values = numbers(input, dialect);
      for (let value = values.next(); value !== END; value = values.next()) {
        const bucket = bucketOf(value, edges, areEven);
        if (bucket >= 0) counts[bucket]++;
      }
      return counts;
    },
);
const addingCounts = portable<Merge>("addingCounts", (left, right) =>
  (left as number[]).map(
    (count, bucket) => count + (right as number[])[bucket],
  ),
);

export function histogram(
  rdd: RDD,
  edges: number[],
  areEven = false,
): List<number> {
  if (edges.length < 2)
    throw illegalArgument("buckets array must have at least two elements");
  if (rdd.partitions.length === 0) return listOf(edges.slice(1).fill(0));
  return reduce(
    summarize(rdd, bucketing(rdd.context.dialect, edges, areEven)),
    addingCounts,
  ) as List<number>;
}

/** Even buckets from the least element to the greatest, which takes a job to find. */
export function evenHistogram(
  rdd: RDD,
  buckets: number,
): [edges: List<number>, counts: List<number>] {
  checkLimit(buckets, LIMITS.buckets, "buckets in a histogram");
  const counter = stats(rdd);
  const [low, high] = [counter.min(), counter.max()];
  if (!Number.isFinite(low) || !Number.isFinite(high)) {
    throw new EngineError(
      "SparkUnsupportedOperationException",
      "Histogram on either an empty RDD or RDD containing +/-infinity or NaN",
    );
  }
  const starts = Array.from(
    { length: low === high ? 1 : buckets },
    (_, step) => (step === 0 ? low : low + (step * (high - low)) / buckets),
  );
  const edges = listOf([...starts, high]);
  return [edges, histogram(rdd, edges, true)];
}
