import type { RDD } from "../rdd/rdd";
import { HashPartitioner, type Partitioner } from "./partitioner";

/** The partitioner for a shuffle that names none: a parent's own, unless it is far too small. */
export function defaultPartitioner(...parents: RDD[]): Partitioner {
  const largest = Math.max(...parents.map((rdd) => rdd.partitions.length));
  const fallback = parents[0].context.explicitParallelism ?? largest;

  let best: Partitioner | undefined;
  for (const { partitioner } of parents) {
    if (
      partitioner &&
      partitioner.numPartitions() > (best?.numPartitions() ?? 0)
    ) {
      best = partitioner;
    }
  }
  if (best) {
    const size = best.numPartitions();
    if (Math.log10(largest) - Math.log10(size) < 1 || fallback <= size)
      return best;
  }
  return new HashPartitioner(fallback);
}
