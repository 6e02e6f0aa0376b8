import { END } from "../collections/cursor";
import { requirement } from "../errors";
import type { InputFormat } from "../files/input-format";
import { checkNotEmpty } from "../files/input-paths";
import { ObjectFileFormat, type Classes } from "../files/object-file";
import { SequenceFileFormat, type Columns } from "../files/sequence-file";
import { TEXT_FORMAT } from "../files/text-file";
import { checkLength, checkPartitions } from "../limits";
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
  return new ParallelCollectionRDD(context, copyOf(elements), slices);
}

/** An iterable may never end. */
function copyOf(elements: Iterable<unknown>): unknown[] {
  if (Array.isArray(elements)) {
    checkLength(elements.length);
    return [...elements];
  }
  const copy: unknown[] = [];
  for (const element of elements) checkLength(copy.push(element));
  return copy;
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
  checkPartitions(slices);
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

const unchanged = portable<PartitionFunction>("unchanged", (input) => input);

/** Spark has a hidden RDD between Hadoop's records and plain values. We need none, but it takes an id. */
export const converted = (rdd: RDD): RDD =>
  new MapPartitionsRDD(rdd, unchanged);

function startReading(context: SparkContext, path: string): void {
  context.assertNotStopped();
  checkNotEmpty(path);
  // Spark broadcasts Hadoop's configuration.
  context.cluster.broadcasts.skipId();
}

export function hadoopFile(
  context: SparkContext,
  path: string,
  format: InputFormat,
  minPartitions = context.defaultMinPartitions,
): RDD {
  startReading(context, path);
  return new HadoopRDD(context, path, minPartitions, format);
}

export function textFile(
  context: SparkContext,
  path: string,
  minPartitions?: number,
): RDD {
  return Object.assign(
    converted(hadoopFile(context, path, TEXT_FORMAT, minPartitions)),
    { name: path },
  );
}

export function wholeTextFiles(
  context: SparkContext,
  path: string,
  minPartitions = context.defaultMinPartitions,
): RDD {
  startReading(context, path);
  return Object.assign(
    converted(new WholeTextFileRDD(context, path, minPartitions)),
    { name: path },
  );
}

export function sequenceFile(
  context: SparkContext,
  path: string,
  minPartitions?: number,
  columns?: Columns,
): RDD {
  return converted(
    hadoopFile(context, path, new SequenceFileFormat(columns), minPartitions),
  );
}

export function objectFile(
  context: SparkContext,
  path: string,
  minPartitions: number | undefined,
  classes: Classes,
): RDD {
  return converted(
    hadoopFile(context, path, new ObjectFileFormat(classes), minPartitions),
  );
}
