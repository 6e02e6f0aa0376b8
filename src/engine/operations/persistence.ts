import { EngineError, sparkException } from "../errors";
import { unroll } from "../executor/task-context";
import type { ResultFunction } from "../executor/task-runner";
import { childPath } from "../files/file-system";
import { CheckpointRDD, type SavedPartition } from "../rdd/checkpoint-rdd";
import type { RDD } from "../rdd/rdd";
import { portable } from "../serializer/portable";
import type { SparkContext } from "../spark-context";
import { packElements } from "../storage/block-manager";
import { STORAGE_LEVELS, StorageLevel } from "../storage/storage-level";
import { counting } from "./actions";

// These only mark an RDD. The blocks and the checkpoint are made by a later job.

export function persist(rdd: RDD, asked = STORAGE_LEVELS.MEMORY_ONLY): RDD {
  const isLocal = rdd.checkpointWanted === "local";
  const level = isLocal ? withDisk(asked) : asked;
  if (
    rdd.storageLevel.keepsBlocks &&
    !isLocal &&
    !level.equals(rdd.storageLevel)
  ) {
    throw new EngineError(
      "SparkUnsupportedOperationException",
      "Cannot change storage level of an RDD after it was already assigned a level",
      {
        advice: "Call unpersist first.",
      },
    );
  }
  rdd.storageLevel = level;
  if (level.keepsBlocks) rdd.lastPersistedAs = level;
  return rdd;
}

export function unpersist(rdd: RDD): RDD {
  rdd.context.cluster.unpersist(rdd.id);
  rdd.storageLevel = STORAGE_LEVELS.NONE;
  return rdd;
}

/** Without a lineage, an evicted block could not be computed again. */
function withDisk({
  useMemory,
  deserialized,
  replication,
}: StorageLevel): StorageLevel {
  return new StorageLevel(true, useMemory, false, deserialized, replication);
}

export function checkpoint(rdd: RDD): void {
  if (rdd.context.checkpointDir === undefined) {
    throw sparkException(
      "Checkpoint directory has not been set in the SparkContext",
      { advice: 'Call sc.setCheckpointDir("checkpoints") first.' },
    );
  }
  rdd.checkpointWanted ??= "reliable";
  if (rdd.wasVisited && !rdd.checkpoint) {
    rdd.context.journal.note(
      rdd.context.parts.callPosition(),
      "A job has already used this RDD, so Spark will never checkpoint it. Call checkpoint before the first action.",
    );
  }
}

export function localCheckpoint(rdd: RDD): RDD {
  const level = rdd.storageLevel.keepsBlocks
    ? rdd.storageLevel
    : STORAGE_LEVELS.MEMORY_AND_DISK;
  rdd.storageLevel = rdd.lastPersistedAs = withDisk(level);
  if (!rdd.checkpoint) rdd.checkpointWanted = "local";
  return rdd;
}

/** After each job: saves the marked RDDs nearest its end. Spark looks at each RDD only once. */
export function doCheckpoint(last: RDD): void {
  const waiting = [last];
  for (let rdd = waiting.pop(); rdd; rdd = waiting.pop()) {
    if (rdd.wasVisited) continue;
    rdd.wasVisited = true;
    if (!rdd.checkpointWanted) {
      waiting.push(
        ...rdd.dependencies.map((dependency) => dependency.rdd).reverse(),
      );
      continue;
    }
    const isLocal = rdd.checkpointWanted === "local";
    const saved = isLocal ? completeCache(rdd) : write(rdd);
    rdd.cutLineage(saved);
    rdd.context.journal.record({
      type: "checkpointed",
      rdd: rdd.id,
      checkpoint: saved.id,
      isLocal,
    });
  }
}

const packing = portable<ResultFunction<SavedPartition>>(
  "packing",
  (input, { classPath, recorder }) => {
    const { elements, marks } = unroll(input, recorder);
    return { bytes: packElements(classPath, elements), marks };
  },
);

/** The second job: it computes every partition again, unless the RDD is cached. */
function write(rdd: RDD): CheckpointRDD {
  const { context } = rdd;
  context.cluster.broadcasts.skipId();
  const parts = context.runJob(rdd, packing, undefined, "checkpoint");
  context.cluster.broadcasts.skipId();
  return new CheckpointRDD(
    rdd,
    `${context.checkpointDir}/rdd-${rdd.id}`,
    parts,
  );
}

function completeCache(rdd: RDD): CheckpointRDD {
  const { context } = rdd;
  const missing = [...rdd.partitions.keys()].filter(
    (partition) =>
      context.cluster.cache.holders({ rdd: rdd.id, partition }).length === 0,
  );
  if (missing.length > 0) context.runJob(rdd, counting, missing, "checkpoint");
  return new CheckpointRDD(rdd);
}

export function setCheckpointDir(context: SparkContext, folder: string): void {
  // Spark adds a random UUID. Ours comes from the run's seed.
  const digits = () =>
    BigInt.asUintN(48, context.newSeed()).toString(16).padStart(12, "0");
  const [first, second, last] = [digits(), digits(), digits()];
  const uuid = [
    first.slice(0, 8),
    first.slice(8),
    `4${second.slice(0, 3)}`,
    `a${second.slice(3, 6)}`,
    last,
  ].join("-");
  context.checkpointDir = childPath(context.files.qualify(folder), uuid);
}

export function persistentRdds(context: SparkContext): RDD[] {
  return context.rdds.filter(({ storageLevel }) => storageLevel.keepsBlocks);
}
