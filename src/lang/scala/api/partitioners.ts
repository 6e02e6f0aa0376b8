import { rangePartitioner } from "../../../engine/operations/sorting";
import { RangePartitioner } from "../../../engine/partitioner/range-partitioner";
import type { RDD } from "../../../engine/rdd/rdd";
import { comparing, type Ordering } from "../values/ordering";
import {
  HashPartitioner,
  Partitioner,
} from "../../../engine/partitioner/partitioner";
import {
  CLASSES,
  declareClass,
  declareMembers,
  declareObject,
} from "../library/catalog";

declareClass("Partitioner extends Serializable", {
  in: "org.apache.spark",
  base: Partitioner,
  abstract: ["numPartitions", "getPartition"],
  test: (value) => value instanceof Partitioner,
});
declareClass("HashPartitioner extends Partitioner", {
  in: "org.apache.spark",
  test: (value) => value instanceof HashPartitioner,
});
declareObject("HashPartitioner", {
  "new(partitions: Int): HashPartitioner": (partitions: number) =>
    new HashPartitioner(partitions),
});
declareMembers<Partitioner>("Partitioner", {
  "numPartitions: Int": (self) => self.numPartitions(),
  "getPartition(key: Any): Int": (self, key) => self.getPartition(key),
});

declareClass("RangePartitioner[K, V] extends Partitioner", {
  in: "org.apache.spark",
  test: (value) => value instanceof RangePartitioner,
});
declareObject("RangePartitioner", {
  "new[K, V](partitions: Int, rdd: RDD[(K, V)], ascending: Boolean = true, samplePointsPerPartitionHint: Int = 20)(implicit ord: Ordering[K]): RangePartitioner[K, V]":
    (
      partitions: number,
      rdd: RDD,
      ascending: boolean | undefined,
      samples: number | undefined,
      ord: Ordering,
    ) =>
      rdd.context.withCall("RangePartitioner", () =>
        rangePartitioner(rdd, partitions, ascending, comparing(ord), samples),
      ),
});
// Its constructor runs a job, which needs the line of the call.
CLASSES.get("RangePartitioner$")!.located = true;
