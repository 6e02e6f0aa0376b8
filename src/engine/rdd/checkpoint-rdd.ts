import type { Cursor } from "../collections/cursor";
import { sparkException } from "../errors";
import type { TaskContext } from "../executor/task-context";
import { portable } from "../serializer/portable";
import { cachedBlockName, type PackedBlock } from "../storage/cached-block";
import { indexedPartitions, RDD, type Partition } from "./rdd";

export type SavedPartition = Pick<PackedBlock, "bytes" | "marks">;

/** What a checkpointed RDD depends on instead of its lineage. */
export class CheckpointRDD extends RDD {
  static override transient = [...RDD.transient, "parts", "file"];
  readonly className: string;
  private readonly size: number;

  /** `parts` are the saved partitions, in `file`. A local checkpoint has only its RDD's cached blocks. */
  constructor(
    original: RDD,
    readonly file?: string,
    readonly parts?: SavedPartition[],
  ) {
    super(original.context, parts && original.partitioner);
    this.className = parts ? "ReliableCheckpointRDD" : "LocalCheckpointRDD";
    this.size = original.partitions.length;
  }

  protected getPartitions(): Partition[] {
    return indexedPartitions(this.size);
  }

  /** It travels in the original's place and under its id, so the lineage stays behind. */
  standIn({ id, storageLevel, partitioner }: RDD): RDD {
    return Object.assign(Object.create(CheckpointRDD.prototype) as RDD, this, {
      id,
      storageLevel,
      partitioner,
    });
  }

  compute({ index }: Partition, task: TaskContext): Cursor {
    const id = { rdd: this.id, partition: index };
    const saved = task.readCheckpoint(id);
    if (saved) return saved;
    throw sparkException(
      `[CHECKPOINT_RDD_BLOCK_ID_NOT_FOUND] Checkpoint block ${cachedBlockName(id)} not found!`,
      {
        unwrapped: true,
        advice:
          "localCheckpoint keeps the blocks only on executors and drops the lineage, so once they are lost or unpersisted nothing can compute them again. checkpoint survives that.",
      },
    );
  }
}
portable("CheckpointRDD", CheckpointRDD);
