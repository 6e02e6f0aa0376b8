declare namespace shuffleboard {
  interface RDD<T> {
    /** Marks the RDD to be kept in executors' memory. The next job stores its partitions, and later jobs read them instead of computing them. */
    cache(): RDD<T>;

    /**
     * Marks the RDD to be kept on executors, as the level says. Without one it is `cache`.
     * @example pairs.persist(StorageLevel.MEMORY_AND_DISK)
     */
    persist(newLevel?: StorageLevel): RDD<T>;

    /** Drops its cached blocks. It can still be computed from its lineage. */
    unpersist(blocking?: boolean): RDD<T>;

    /** The level that it is persisted at, or `StorageLevel.NONE`. */
    getStorageLevel(): StorageLevel;

    /**
     * Marks the RDD to be saved outside the executors, and its lineage cut. After its first action a
     * second job computes it again to save it, unless it is cached. Call `sc.setCheckpointDir` first.
     */
    checkpoint(): void;

    /** Cuts the lineage after the first action, keeping only cached blocks. It is quick, but cannot survive losing an executor. */
    localCheckpoint(): RDD<T>;

    /** Whether its checkpoint has been made. */
    isCheckpointed(): boolean;

    /** Where its checkpoint is, once it has a reliable one. */
    getCheckpointFile(): string | null;
  }

  interface SparkContext {
    /**
     * A read-only value that is sent once to each executor, rather than with every task.
     * @example const names = sc.broadcast(new Map([[1, "one"]])); ids.map((id) => names.value.get(id))
     */
    broadcast<T>(value: T): Broadcast<T>;

    /**
     * A whole-number sum that tasks add to and the driver reads.
     * @example const blanks = sc.longAccumulator(); lines.foreach((line) => line || blanks.add(1))
     */
    longAccumulator(name?: string): NumberAccumulator;

    /** A sum of any numbers that tasks add to and the driver reads. */
    doubleAccumulator(name?: string): NumberAccumulator;

    /** A list that tasks add to and the driver reads. It is in the order that tasks finish. */
    collectionAccumulator<T>(name?: string): AccumulatorV2<T, T[]>;

    /** The accumulator of older tutorials. It runs here, but Spark 3 removed it: prefer `longAccumulator`. */
    accumulator(
      initialValue: number,
      name?: string,
    ): { value: number; add(term: number): void };

    /** Lets tasks use an accumulator of your own. */
    register(acc: AccumulatorV2<never, unknown>, name?: string): void;

    /** Where checkpoints go. Here they last only for the run. */
    setCheckpointDir(directory: string): void;

    /** The folder that `setCheckpointDir` made, if it has been called. */
    getCheckpointDir(): string | null;

    /** The persisted RDDs, by id. */
    getPersistentRDDs(): Map<number, RDD<unknown>>;
  }

  /** A value that each executor is sent once. */
  interface Broadcast<T> {
    /** The value. All of an executor's tasks share one copy, so do not change it. */
    readonly value: T;
    /** Its number. Spark's own broadcasts, such as each stage's code, take numbers too. */
    id(): number;
    /** Drops the executors' copies. It is sent again if it is used again. */
    unpersist(blocking?: boolean): void;
    /** Drops every copy. Any later use fails. */
    destroy(): void;
  }

  /**
   * A value that tasks add to. Each task fills an empty copy, which the driver merges when the task
   * succeeds. An RDD that is computed twice adds twice. Extend it to write your own, and `sc.register` it.
   */
  abstract class AccumulatorV2<In, Out> extends Serializable {
    /** On the driver, the merged value. In a task, only that task's part. */
    abstract readonly value: Out;
    /** Adds to it. */
    abstract add(value: In): void;
    /** Whether nothing has been added. */
    abstract isZero(): boolean;
    /** A new accumulator with the same value. */
    abstract copy(): AccumulatorV2<In, Out>;
    /** Empties it. */
    abstract reset(): void;
    /** Adds all that another of its kind holds. */
    abstract merge(other: AccumulatorV2<In, Out>): void;
    /** Its number, once it is registered. */
    id(): number;
    /** The name that it was registered under. */
    name(): string | null;
    /** Whether tasks can use it. */
    isRegistered(): boolean;
  }

  interface NumberAccumulator extends AccumulatorV2<number | bigint, number> {
    /** The same as `value`. */
    sum(): number;
    /** How many numbers have been added. */
    count(): number;
    /** Their average. */
    avg(): number;
  }

  /** Where, in what form and on how many executors a persisted RDD's partitions are kept. */
  class StorageLevel {
    private constructor();
    /** Not kept. */
    static readonly NONE: StorageLevel;
    /** As objects in memory. What does not fit is computed again. */
    static readonly MEMORY_ONLY: StorageLevel;
    /** As `MEMORY_ONLY`, on two executors. */
    static readonly MEMORY_ONLY_2: StorageLevel;
    /** As bytes in memory, which take less room. */
    static readonly MEMORY_ONLY_SER: StorageLevel;
    /** As `MEMORY_ONLY_SER`, on two executors. */
    static readonly MEMORY_ONLY_SER_2: StorageLevel;
    /** As objects in memory. What does not fit goes to the executor's disk. */
    static readonly MEMORY_AND_DISK: StorageLevel;
    /** As `MEMORY_AND_DISK`, on two executors. */
    static readonly MEMORY_AND_DISK_2: StorageLevel;
    /** As bytes in memory. What does not fit goes to the executor's disk. */
    static readonly MEMORY_AND_DISK_SER: StorageLevel;
    /** As `MEMORY_AND_DISK_SER`, on two executors. */
    static readonly MEMORY_AND_DISK_SER_2: StorageLevel;
    /** On the executor's disk. */
    static readonly DISK_ONLY: StorageLevel;
    /** On two executors' disks. */
    static readonly DISK_ONLY_2: StorageLevel;
    /** On three executors' disks. */
    static readonly DISK_ONLY_3: StorageLevel;
    /** Outside the JVM's heap. Here it acts as `MEMORY_AND_DISK_SER`. */
    static readonly OFF_HEAP: StorageLevel;
    /** Whether blocks may be kept in memory. */
    readonly useMemory: boolean;
    /** Whether blocks may be kept on disk. */
    readonly useDisk: boolean;
    /** Whether blocks in memory are objects rather than bytes. */
    readonly deserialized: boolean;
    /** How many executors keep each block. */
    readonly replication: number;
    /** Such as `Memory Deserialized 1x Replicated`. */
    description(): string;
  }
}
