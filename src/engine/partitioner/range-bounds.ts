import { ArrayCursor } from "../collections/cursor";
import { requirement } from "../errors";
import { checkPartitions } from "../limits";
import { collect } from "../operations/actions";
import { keys } from "../operations/pairs";
import { reservoirSample } from "../random/sampling";
import { byteswap32 } from "../random/xorshift-random";
import {
  MapPartitionsRDD,
  type PartitionFunction,
} from "../rdd/map-partitions-rdd";
import { PartitionPruningRDD } from "../rdd/partition-pruning-rdd";
import { PartitionwiseSampledRDD } from "../rdd/partitionwise-sampled-rdd";
import type { RDD } from "../rdd/rdd";
import { shippable } from "../serializer/portable";
import type { Ordering } from "../values/ordering";
import { listOf } from "../values/value";

const SAMPLES_PER_RANGE = 20;
const OVERSAMPLING = 3;

interface Candidate {
  key: unknown;
  /** How many keys it stands for, rounded to a 32-bit float as Spark's is. */
  weight: number;
}

type Sketch = [partition: number, count: number, sample: unknown[]];

/** Chooses the bounds of about equal ranges. This runs a job: the one a sort starts by itself. */
export function rangeBounds(
  pairs: RDD,
  partitions: number,
  ordering: Ordering,
  samplesPerRange = SAMPLES_PER_RANGE,
): unknown[] {
  requirement(
    partitions >= 0,
    `Number of partitions cannot be negative but found ${partitions}.`,
  );
  requirement(
    samplesPerRange > 0,
    `Sample points per partition must be greater than 0 but found ${samplesPerRange}`,
  );
  checkPartitions(partitions);
  if (partitions <= 1) return [];
  const candidates = sampleKeys(
    pairs,
    Math.min(samplesPerRange * partitions, 1e6),
  );
  candidates.sort((a, b) => ordering(a.key, b.key));

  const ranges = Math.min(partitions, candidates.length);
  const step = candidates.reduce((sum, { weight }) => sum + weight, 0) / ranges;
  const bounds: unknown[] = [];
  let [passed, target] = [0, step];
  for (const { key, weight } of candidates) {
    if (bounds.length >= ranges - 1) break;
    passed += weight;
    if (
      passed >= target &&
      (bounds.length === 0 || ordering(key, bounds.at(-1)) > 0)
    ) {
      bounds.push(key);
      target += step;
    }
  }
  return bounds;
}

function sampleKeys(pairs: RDD, wanted: number): Candidate[] {
  const perPartition = Math.ceil(
    (OVERSAMPLING * wanted) / pairs.partitions.length,
  );
  const keyRdd = keys(pairs);
  const sketches = collect(
    new MapPartitionsRDD(keyRdd, sketching(perPartition, keyRdd.id)),
  ) as Sketch[];
  const total = sketches.reduce((sum, [, count]) => sum + count, 0);
  const fraction = Math.min(wanted / Math.max(total, 1), 1);

  const candidates: Candidate[] = [];
  const add = (sample: unknown[], weight: number) => {
    for (const key of sample)
      candidates.push({ key, weight: Math.fround(weight) });
  };
  const oversized: number[] = [];
  for (const [partition, count, sample] of sketches) {
    if (fraction * count > perPartition) oversized.push(partition);
    else add(sample, count / sample.length);
  }
  if (oversized.length > 0) {
    const pruned = new PartitionPruningRDD(keys(pairs), oversized);
    const seed = BigInt(byteswap32(-pairs.id - 1));
    add(
      collect(
        new PartitionwiseSampledRDD(pruned, {
          withReplacement: false,
          fraction,
          seed,
        }),
      ),
      1 / fraction,
    );
  }
  return candidates;
}

const sketching = shippable(
  "sketching",
  (size: number, rddId: number): PartitionFunction =>
    (input, index, task) => {
      const { sample, count } = reservoirSample(
        input,
        size,
        byteswap32(index ^ (rddId << 16)),
      );
      return task.withoutOrigins(
        new ArrayCursor<Sketch>([[index, count, listOf(sample)]]),
      );
    },
);
