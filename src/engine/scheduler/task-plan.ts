import { ShuffleDependency } from "../rdd/dependency";
import type { RDD } from "../rdd/rdd";
import {
  cachedBlockName,
  type CachedBlockId,
  type PackedBlock,
} from "../storage/cached-block";
import type { Cluster } from "./cluster";
import type { BlockLocation } from "./map-output-tracker";

/** What one task will read, as far as the driver knows. */
export interface TaskPlan {
  shuffleBlocks: BlockLocation[];
  incompleteShuffles: number[];
  /** Nearest to the task's own partition first. */
  cached: { id: CachedBlockId; holders: number[] }[];
  checkpoints: PackedBlock[];
  /** The names of the blocks that it will compute and cache. */
  willCache: string[];
  /** It needs map output that has been lost. */
  willFail: boolean;
}

/**
 * Follows one partition's narrow dependencies back to shuffles, caches and checkpoints.
 * A cached block can be evicted before the task starts, or prove unable to travel. So where either
 * is possible, the plan also has what lies behind the block.
 */
export function planTask(
  last: RDD,
  index: number,
  { cache, mapOutputs }: Cluster,
  mayEvict: boolean,
): TaskPlan {
  const plan: TaskPlan = {
    shuffleBlocks: [],
    incompleteShuffles: [],
    cached: [],
    checkpoints: [],
    willCache: [],
    willFail: false,
  };
  const reached = new Map<
    string,
    { rdd: RDD; partition: number; isSpare: boolean }
  >();
  const reach = (rdd: RDD, partition: number, isSpare: boolean): void => {
    const name = cachedBlockName({ rdd: rdd.id, partition });
    if (reached.get(name)?.isSpare === false || (reached.has(name) && isSpare))
      return;
    // Entered anew, it is visited again.
    reached.delete(name);
    reached.set(name, { rdd, partition, isSpare });
  };
  reach(last, index, false);

  for (const [name, { rdd, partition, isSpare }] of reached) {
    const id = { rdd: rdd.id, partition };
    const holders = rdd.storageLevel.keepsBlocks ? cache.holders(id) : [];
    if (holders.length > 0) {
      plan.cached.push({ id, holders });
      const isRemote = !holders.includes(plan.cached[0].holders[0]);
      if (!mayEvict && !isRemote) continue;
    } else if (rdd.storageLevel.keepsBlocks && !isSpare)
      plan.willCache.push(name);

    const saved = rdd.checkpoint?.parts?.[partition];
    if (saved) plan.checkpoints.push({ ...id, ...saved });
    const areSpare = isSpare || holders.length > 0;
    for (const dependency of rdd.dependencies) {
      if (!(dependency instanceof ShuffleDependency)) {
        for (const parent of dependency.parentPartitions(partition))
          reach(dependency.rdd, parent, areSpare);
      } else if (
        mapOutputs.isComplete(
          dependency.shuffleId,
          dependency.rdd.partitions.length,
        )
      ) {
        plan.shuffleBlocks.push(
          ...mapOutputs.blocksFor(dependency.shuffleId, partition),
        );
      } else {
        plan.incompleteShuffles.push(dependency.shuffleId);
        plan.willFail ||= !areSpare;
      }
    }
  }
  plan.shuffleBlocks = [...new Set(plan.shuffleBlocks)];
  return plan;
}
