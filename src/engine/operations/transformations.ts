import { ArrayCursor, END, iterate, type Cursor } from "../collections/cursor";
import {
  MapPartitionsRDD,
  type PartitionFunction,
} from "../rdd/map-partitions-rdd";
import type { RDD } from "../rdd/rdd";
import { PartitionerAwareUnionRDD, UnionRDD } from "../rdd/union-rdd";
import { portable, shippable } from "../serializer/portable";
import type { SparkContext } from "../spark-context";
import type { ResultFunction } from "../executor/task-runner";
import { listOf } from "../values/value";
import type { Origin } from "../executor/recorder";
import {
  FilterCursor,
  FlatMapCursor,
  MapCursor,
  returnedElements,
  type ElementFunction,
} from "./pipeline";

export const mapping = shippable(
  "mapping",
  (transform: ElementFunction): PartitionFunction =>
    (input) =>
      new MapCursor(input, transform),
);

export function map(rdd: RDD, transform: ElementFunction): RDD {
  return new MapPartitionsRDD(rdd, mapping(rdd.context.clean(transform)));
}

const filtering = shippable(
  "filtering",
  (keep: ElementFunction): PartitionFunction =>
    (input) =>
      new FilterCursor(input, keep),
);

export function filter(rdd: RDD, keep: ElementFunction): RDD {
  return new MapPartitionsRDD(rdd, filtering(rdd.context.clean(keep)), true);
}

const flatMapping = shippable(
  "flatMapping",
  (expand: ElementFunction): PartitionFunction =>
    (input, _index, { recorder }) =>
      new FlatMapCursor(
        input,
        (element) => returnedElements(expand(element), "flatMap"),
        recorder,
      ),
);

export function flatMap(rdd: RDD, expand: ElementFunction): RDD {
  return new MapPartitionsRDD(rdd, flatMapping(rdd.context.clean(expand)));
}

/** Takes a partition's index and elements; returns an iterable. */
export type WholePartitionFunction = (index: number, input: Cursor) => unknown;

const mappingPartitions = shippable(
  "mappingPartitions",
  (transform: WholePartitionFunction): PartitionFunction =>
    (input, index, task) =>
      task.withoutOrigins(
        returnedElements(transform(index, input), "mapPartitions"),
      ),
);

export function mapPartitionsWithIndex(
  rdd: RDD,
  transform: WholePartitionFunction,
  preservesPartitioning = false,
): RDD {
  const cleaned = rdd.context.clean(transform);
  return new MapPartitionsRDD(
    rdd,
    mappingPartitions(cleaned),
    preservesPartitioning,
  );
}

const summarizing = shippable(
  "summarizing",
  (summary: ResultFunction): PartitionFunction =>
    (input, _index, task) => {
      const { recorder } = task;
      const origin: Origin = [];
      const noted = new MapCursor(input, (element) => {
        if (recorder.origin) origin.push(...recorder.origin);
        return element;
      });
      const only = new ArrayCursor([summary(noted, task)]);
      return {
        next() {
          const element = only.next();
          if (element !== END && origin.length > 0) recorder.origin = origin;
          return element;
        },
      };
    },
);

/** Makes one element from all those of each partition. */
export function summarize(rdd: RDD, summary: ResultFunction): RDD {
  return new MapPartitionsRDD(rdd, summarizing(rdd.context.clean(summary)));
}

const listing = portable<ResultFunction>("listing", (input) =>
  listOf(iterate(input)),
);

export function glom(rdd: RDD): RDD {
  return summarize(rdd, listing);
}

const keyingBy = shippable(
  "keyingBy",
  (keyOf: ElementFunction): ElementFunction =>
    (element) => [keyOf(element), element],
);

export function keyBy(rdd: RDD, keyOf: ElementFunction): RDD {
  return map(rdd, keyingBy(keyOf));
}

export function union(context: SparkContext, rdds: RDD[]): RDD {
  const parents = rdds.filter((rdd) => rdd.partitions.length > 0);
  const shared = parents[0]?.partitioner;
  return shared &&
    parents.every(({ partitioner }) => shared.equals(partitioner))
    ? new PartitionerAwareUnionRDD(parents)
    : new UnionRDD(context, parents);
}
