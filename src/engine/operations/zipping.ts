import { END, type Cursor } from "../collections/cursor";
import { sparkException } from "../errors";
import { joinOrigins } from "../executor/recorder";
import {
  MapPartitionsRDD,
  type PartitionFunction,
} from "../rdd/map-partitions-rdd";
import type { RDD } from "../rdd/rdd";
import {
  ZippedPartitionsRDD,
  type ZipFunction,
} from "../rdd/zipped-partitions-rdd";
import { portable, shippable } from "../serializer/portable";
import { MapCursor, returnedElements } from "./pipeline";

const pairing = portable<ZipFunction>(
  "pairing",
  ([lefts, rights], { recorder }) => ({
    next() {
      const left = lefts.next();
      const { origin } = recorder;
      const right = rights.next();
      if (left === END && right === END) return END;
      recorder.origin = joinOrigins(origin, recorder.origin);
      if (left !== END && right !== END) return [left, right];
      throw sparkException(
        "Can only zip RDDs with same number of elements in each partition",
        {
          advice:
            "To pair elements by position whatever their partitions, join on zipWithIndex.",
          unwrapped: true,
        },
      );
    },
  }),
);

export function zip(left: RDD, right: RDD): RDD {
  return new ZippedPartitionsRDD([left, right], pairing);
}

/** Takes one partition of each parent; returns an iterable. */
export type ManyPartitionsFunction = (inputs: Cursor[]) => unknown;

const zippingPartitions = shippable(
  "zippingPartitions",
  (combine: ManyPartitionsFunction): ZipFunction =>
    (inputs, task) =>
      task.withoutOrigins(returnedElements(combine(inputs), "zipPartitions")),
);

export function zipPartitions(
  rdds: RDD[],
  combine: ManyPartitionsFunction,
  preservesPartitioning = false,
): RDD {
  return new ZippedPartitionsRDD(
    rdds,
    zippingPartitions(rdds[0].context.clean(combine)),
    preservesPartitioning,
  );
}

const numberingByStride = shippable(
  "numberingByStride",
  (stride: number): PartitionFunction =>
    (input, index, { dialect }) => {
      let position = 0;
      return new MapCursor(input, (element) => [
        element,
        dialect.long(position++ * stride + index),
      ]);
    },
);

export function zipWithUniqueId(rdd: RDD): RDD {
  return new MapPartitionsRDD(rdd, numberingByStride(rdd.partitions.length));
}
