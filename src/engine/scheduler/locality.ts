import { ShuffleDependency } from "../rdd/dependency";
import { ancestry } from "../rdd/lineage";
import type { RDD } from "../rdd/rdd";
import { ShuffledRDD } from "../rdd/shuffled-rdd";
import type { Cluster } from "./cluster";

/** Above this many map or reduce partitions, Spark does not look where a shuffle's blocks lie. */
const LOCALITY_LIMIT = 1000;

/**
 * Whether a partition's input already lies somewhere, which changes how `coalesce` groups them.
 * It answers as Spark's local mode would, so losing an executor never changes a result.
 */
export class Locality {
  /** Spark looks up an RDD's cached partitions once, and believes that until a job starts or a map stage ends. */
  private readonly believed = new Map<number, Set<number>>();

  constructor(private readonly cluster: Cluster) {}

  forget(): void {
    this.believed.clear();
  }

  /** Spark looks at these RDDs when it starts a stage. */
  lookAtStage(rdd: RDD): void {
    for (const member of ancestry(rdd, "narrow")) this.cachedPartitions(member);
  }

  hasLocation(last: RDD, index: number): boolean {
    const reached = new Map([
      [`${last.id}:${index}`, { rdd: last, partition: index }],
    ]);
    for (const { rdd, partition } of reached.values()) {
      if (
        this.cachedPartitions(rdd).has(partition) ||
        this.hasShuffleLocation(rdd, partition)
      )
        return true;
      for (const dependency of rdd.dependencies) {
        if (dependency instanceof ShuffleDependency) continue;
        for (const parent of dependency.parentPartitions(partition))
          reached.set(`${dependency.rdd.id}:${parent}`, {
            rdd: dependency.rdd,
            partition: parent,
          });
      }
    }
    return false;
  }

  private cachedPartitions(rdd: RDD): Set<number> {
    if (!this.believed.has(rdd.id))
      this.believed.set(rdd.id, this.cluster.cache.everComputed(rdd.id));
    return this.believed.get(rdd.id)!;
  }

  private hasShuffleLocation(rdd: RDD, partition: number): boolean {
    const [dependency] = rdd.dependencies;
    return (
      rdd instanceof ShuffledRDD &&
      dependency instanceof ShuffleDependency &&
      Math.max(dependency.rdd.partitions.length, rdd.partitions.length) <
        LOCALITY_LIMIT &&
      this.cluster.mapOutputs.wasEverWritten(dependency.shuffleId, partition)
    );
  }
}
