import * as numeric from "../../../engine/operations/numeric";
import type { RDD } from "../../../engine/rdd/rdd";
import {
  StatCounter,
  STATISTICS,
} from "../../../engine/statistics/stat-counter";
import {
  declareClass,
  declareMembers,
  declareObject,
} from "../library/catalog";
import { arrayOf, type Source } from "../values/collection";
import { double, unbox, type Double } from "../values/numbers";
import { declareActions } from "./calls";

// The actions on numbers, and the StatCounter that some of them share.

const OF_NUMBERS = "(using num: Numeric[T], tag: Tag[T])";
const longs = (counts: number[]): Source => arrayOf(Array.from(counts, BigInt));

/** The action's own result is boxed, for the trace to show as a Double. Compiled code wants it plain. */
function declareFigure(name: string, figure: (doubles: RDD) => number): void {
  const run = onDoubles((doubles) => double(figure(doubles)));
  declareMembers<RDD>("RDD[T]", {
    [`${name}()${OF_NUMBERS}: Double`]: (rdd, ...values: []) =>
      unbox(rdd.context.withAction(name, () => run(rdd, ...values)) as Double),
  });
}

/** The last value is the tag of the elements' type. */
function onDoubles<A extends unknown[]>(
  run: (doubles: RDD, ...values: A) => unknown,
): (rdd: RDD, ...values: A) => unknown {
  return (rdd, ...values) =>
    run(values.at(-1) === "Double" ? rdd : numeric.asDoubles(rdd), ...values);
}

declareClass("StatCounter extends Serializable", {
  in: "org.apache.spark.util",
  test: (value) => value instanceof StatCounter,
});

declareFigure("sum", numeric.sum);
for (const name of STATISTICS)
  declareFigure(name, (rdd) => numeric.stats(rdd)[name]());

declareActions("RDD[T]", {
  [`stats()${OF_NUMBERS}: StatCounter`]: onDoubles(numeric.stats),
  [`histogram(bucketCount: Int)${OF_NUMBERS}: (Array[Double], Array[Long])`]:
    onDoubles((rdd, buckets: number) => {
      const [edges, counts] = numeric.evenHistogram(rdd, buckets);
      return [edges.map(double), longs(counts)];
    }),
  [`histogram(buckets: Array[Double], evenBuckets: Boolean = false)${OF_NUMBERS}: Array[Long]`]:
    onDoubles((rdd, edges: Double[], areEven?: boolean) =>
      longs(numeric.histogram(rdd, Array.from(edges, unbox), areEven)),
    ),
});

function addAll(counter: StatCounter, values: Source): StatCounter {
  for (const value of values) counter.add(unbox(value as Double));
  return counter;
}

declareObject("StatCounter", {
  "new(): StatCounter": () => new StatCounter(),
  "new, apply(values: IterableOnce[Double]): StatCounter": (values: Source) =>
    addAll(new StatCounter(), values),
  "apply(values: Double*): StatCounter": (values: Source) =>
    addAll(new StatCounter(), values),
});
declareMembers<StatCounter>("StatCounter", {
  "count: Long": (self) => BigInt(self.count()),
  "merge(value: Double): StatCounter": (self, value: number) => self.add(value),
  "merge(values: IterableOnce[Double]): StatCounter": addAll,
  "merge(other: StatCounter): StatCounter": (self, other: StatCounter) =>
    self.merge(other),
  "copy(): StatCounter": (self) => new StatCounter().merge(self),
  ...Object.fromEntries(
    ([...STATISTICS, "sum", "min", "max"] as const).map((name) => [
      `${name}: Double`,
      (self: StatCounter) => self[name](),
    ]),
  ),
});
