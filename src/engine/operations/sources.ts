import { END } from "../collections/cursor";
import { illegalArgument, requirement } from "../errors";
import { ObjectFileFormat, type Classes } from "../files/object-file";
import { SequenceFileFormat, type Columns } from "../files/sequence-file";
import { TEXT_FORMAT } from "../files/text-file";
import { checkLimit, LIMITS } from "../limits";
import { EmptyRDD } from "../rdd/empty-rdd";
import { HadoopRDD } from "../rdd/hadoop-rdd";
import {
  MapPartitionsRDD,
  type PartitionFunction,
} from "../rdd/map-partitions-rdd";
import { ParallelCollectionRDD } from "../rdd/parallel-collection-rdd";
import type { RDD } from "../rdd/rdd";
import { WholeTextFileRDD } from "../rdd/whole-text-file-rdd";
import { portable, shippable } from "../serializer/portable";
import type { SparkContext } from "../spark-context";

export function parallelize(
  context: SparkContext,
  elements: Iterable<unknown>,
  slices = context.defaultParallelism,
): RDD {
  context.assertNotStopped();
  return new ParallelCollectionRDD(context, [...elements], slices);
}

export function emptyRDD(context: SparkContext): RDD {
  return new EmptyRDD(context);
}

const counting = shippable(
  "countingFrom",
  (
    start: bigint,
    step: bigint,
    size: bigint,
    slices: number,
  ): PartitionFunction =>
    (_input, index, { dialect }) => {
      const [from, until] = [index, index + 1].map(
        (slice) => start + ((BigInt(slice) * size) / BigInt(slices)) * step,
      );
      let value = from - step;
      return {
        next: () =>
          value + step === until ? END : dialect.long((value += step)),
      };
    },
);

/** Each task makes its own numbers, so a range of any length costs the driver nothing. */
export function range(
  context: SparkContext,
  start: bigint,
  end: bigint,
  step = 1n,
  slices = context.defaultParallelism,
): RDD {
  requirement(step !== 0n, "step cannot be 0");
  checkLimit(slices, LIMITS.partitions, "partitions in an RDD");
  const roundedUp = (end - start + step - (step > 0n ? 1n : -1n)) / step;
  const indexes = parallelize(
    context,
    Array.from({ length: slices }).keys(),
    slices,
  );
  return new MapPartitionsRDD(
    indexes,
    counting(start, step, roundedUp > 0n ? roundedUp : 0n, slices),
  );
}

/** Spark's second RDD turns Hadoop's records into plain values. Ours are so already, but it takes its id. */
export const unchanged = portable<PartitionFunction>(
  "unchanged",
  (input) => input,
);

function reading(context: SparkContext, path: string, records: () => RDD): RDD {
  context.assertNotStopped();
  if (path === "")
    throw illegalArgument("Can not create a Path from an empty string");
  context.cluster.broadcasts.skipId();
  return new MapPartitionsRDD(records(), unchanged);
}

export function textFile(
  context: SparkContext,
  path: string,
  minPartitions = context.defaultMinPartitions,
): RDD {
  const lines = reading(
    context,
    path,
    () => new HadoopRDD(context, path, minPartitions, TEXT_FORMAT),
  );
  return Object.assign(lines, { name: path });
}

export function wholeTextFiles(
  context: SparkContext,
  path: string,
  minPartitions = context.defaultMinPartitions,
): RDD {
  const files = reading(
    context,
    path,
    () => new WholeTextFileRDD(context, path, minPartitions),
  );
  return Object.assign(files, { name: path });
}

export function sequenceFile(
  context: SparkContext,
  path: string,
  minPartitions = context.defaultMinPartitions,
  columns?: Columns,
): RDD {
  return reading(
    context,
    path,
    () =>
      new HadoopRDD(
        context,
        path,
        minPartitions,
        new SequenceFileFormat(columns),
      ),
  );
}

export function objectFile(
  context: SparkContext,
  path: string,
  minPartitions = context.defaultMinPartitions,
  classes: Classes = new Map(),
): RDD {
  return reading(
    context,
    path,
    () =>
      new HadoopRDD(
        context,
        path,
        minPartitions,
        new ObjectFileFormat(classes),
      ),
  );
}
