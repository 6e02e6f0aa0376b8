import type { Call } from "../../trace/trace";
import type { Cursor } from "../collections/cursor";
import { blamed, sparkException } from "../errors";
import type { TaskContext } from "../executor/task-context";
import { checkPartitions, checkStageDepth } from "../limits";
import type { Partitioner } from "../partitioner/partitioner";
import { ON_SEND, Serializable } from "../serializer/portable";
import type { SparkContext } from "../spark-context";
import { STORAGE_LEVELS, type StorageLevel } from "../storage/storage-level";
import type { CheckpointRDD } from "./checkpoint-rdd";
import { OneToOneDependency, type Dependency } from "./dependency";

/** What a task needs, beside the RDD itself, to compute one partition. It is sent with the task. */
export interface Partition {
  index: number;
}

/** How many RDDs are waiting, on the stack, for a parent's partitions. A coalesce asks across a shuffle. */
let asking = 0;

/**
 * A recipe for partitions of elements. A subclass says what its partitions are, what it depends
 * on, and how to compute one partition. The operations live in `../operations`.
 */
export abstract class RDD<
  P extends Partition = Partition,
> extends Serializable {
  static transient = [
    "driver",
    "knownPartitions",
    "lastPersistedAs",
    "checkpointWanted",
    "wasVisited",
  ];

  abstract readonly className: string;
  readonly id: number;
  readonly call: Call;
  readonly partitioner?: Partitioner;
  name?: string;
  /** The first variable that the program assigned it to. */
  variable?: string;
  storageLevel = STORAGE_LEVELS.NONE;
  /** It outlasts `unpersist`, for the trace. */
  lastPersistedAs?: StorageLevel;
  checkpointWanted?: "reliable" | "local";
  /** A finished job has looked at it for a checkpoint to make. */
  wasVisited = false;
  private cut?: OneToOneDependency;
  private readonly driver?: SparkContext;
  private knownPartitions?: P[];
  private knownDependencies?: Dependency[];

  constructor(context: SparkContext, partitioner?: Partitioner) {
    super();
    this.driver = context;
    this.partitioner = partitioner;
    this.call = context.currentCall;
    this.id = context.register(this);
  }

  protected abstract getPartitions(): P[];

  protected getDependencies(): Dependency[] {
    return [];
  }

  abstract compute(partition: P, task: TaskContext): Cursor;

  get context(): SparkContext {
    if (this.driver) return this.driver;
    throw sparkException(
      "This RDD lacks a SparkContext. It could happen in the following cases:\nan RDD is used inside a task of another (SPARK-5063).",
      {
        unwrapped: true,
        advice:
          "Only the driver can run transformations and actions. Collect the inner RDD first and use the result, or join the two.",
      },
    );
  }

  get partitions(): P[] {
    if (!this.knownPartitions) {
      void this.context;
      let partitions: P[];
      // Not `blaming`, whose two frames for each RDD would halve the depth that fits on the stack.
      try {
        checkStageDepth(++asking);
        partitions = this.getPartitions();
      } catch (error) {
        throw blamed(this.call, error);
      } finally {
        asking--;
      }
      checkPartitions(partitions.length);
      this.knownPartitions = partitions;
    }
    return this.knownPartitions;
  }

  get dependencies(): Dependency[] {
    return this.cut ? [this.cut] : this.lineage;
  }

  /** The dependencies that it was made with, even if a checkpoint has since replaced them. */
  get lineage(): Dependency[] {
    return (this.knownDependencies ??= this.getDependencies());
  }

  get checkpoint(): CheckpointRDD | undefined {
    return this.cut?.rdd as CheckpointRDD | undefined;
  }

  cutLineage(checkpoint: CheckpointRDD): void {
    this.cut = new OneToOneDependency(checkpoint);
  }

  [ON_SEND](): RDD {
    return this.checkpoint?.standIn(this) ?? this;
  }

  override toString(): string {
    const name = this.name === undefined ? "" : `${this.name} `;
    const file = this.driver?.settings.fileName ?? "";
    return `${name}${this.className}[${this.id}] at ${this.call.method} at ${file}:${this.call.line}`;
  }
}

export function indexedPartitions(count: number): Partition[] {
  checkPartitions(count);
  return Array.from({ length: count }, (_, index) => ({ index }));
}
