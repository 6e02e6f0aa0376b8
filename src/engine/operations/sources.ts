import { illegalArgument } from "../errors";
import { HadoopRDD } from "../rdd/hadoop-rdd";
import {
  MapPartitionsRDD,
  type PartitionFunction,
} from "../rdd/map-partitions-rdd";
import { ParallelCollectionRDD } from "../rdd/parallel-collection-rdd";
import type { RDD } from "../rdd/rdd";
import { portable } from "../serializer/portable";
import type { SparkContext } from "../spark-context";

export function parallelize(
  context: SparkContext,
  elements: Iterable<unknown>,
  slices = context.defaultParallelism,
): RDD {
  context.assertNotStopped();
  return new ParallelCollectionRDD(context, [...elements], slices);
}

const unchanged = portable<PartitionFunction>("unchanged", (input) => input);

export function textFile(
  context: SparkContext,
  path: string,
  minPartitions = context.defaultMinPartitions,
): RDD {
  context.assertNotStopped();
  if (path === "")
    throw illegalArgument("Can not create a Path from an empty string");
  const file = new HadoopRDD(context, path, minPartitions);
  // Spark's second RDD drops each line's byte offset. We never make one, but keep the RDD and its id.
  const lines = new MapPartitionsRDD(file, unchanged);
  file.name = lines.name = path;
  return lines;
}
