// What the editor knows of the API. The comments are the hover docs.

declare namespace shuffleboard {
  /** Any value. Naming tuples here makes `[word, 1]` a pair, not an array of either. */
  type Value = [] | [Value, ...Value[]] | {} | null | undefined | void;

  /** As `Value`. Leaving out null makes a zero value of `0` any number, not just 0. */
  type Zero = [] | [Value, ...Value[]] | {};

  /** A whole number of up to 64 bits. */
  type Long = number | bigint;

  /** How many partitions a shuffle makes, by hash, or its partitioner. */
  type Partitions = number | Partitioner;

  /** What a sequence file can hold. */
  type Writable = string | number | bigint | boolean;

  /** What can be put in order: numbers, strings, booleans, dates, tuples of them, or a `compareTo`. */
  type Ordered =
    | number
    | bigint
    | string
    | boolean
    | Date
    | readonly Ordered[]
    | { compareTo(other: never): number };

  /**
   * A resilient distributed dataset: elements in partitions, and the recipe for computing them.
   * Transformations only extend the recipe. Nothing runs until an action asks for a result.
   */
  interface RDD<T> {
    /** This RDD's number. Every RDD takes one, the hidden ones inside an operation too. */
    id(): number;

    /** How many partitions there are. */
    getNumPartitions(): number;

    /** The name that `setName` gave it. An RDD read from files is named after their path. */
    name(): string | null;

    /** Names the RDD in `toDebugString`, and returns it. */
    setName(name: string): RDD<T>;

    /** The partitions: their indexes, not their elements. For those, use `glom`. */
    partitions(): { index: number }[];

    /** What placed its keys, if that is known. Later operations by key can then skip a shuffle. */
    partitioner(): Partitioner | null;

    /** How it depends on each of its parents: narrowly, or through a shuffle. */
    dependencies(): Dependency[];

    /** The lineage as text, stepping to the right at each shuffle. */
    toDebugString(): string;
  }

  /** It prints as its kind, such as `OneToOneDependency` or `ShuffleDependency`. */
  interface Dependency {
    /** The parent. */
    rdd(): RDD<unknown>;
  }

  /** The settings for a `SparkContext` of your own. */
  class SparkConf {
    /** `local[N]` makes the default parallelism N. */
    setMaster(master: string): this;
    /** Names the application. */
    setAppName(name: string): this;
    /** Sets one of Spark's properties. Of these, `spark.default.parallelism` has an effect here. */
    set(key: string, value: string): this;
    /** Reads a property back. */
    get(key: string, defaultValue?: string): string;
  }

  /** The driver's handle on the cluster, and the source of every RDD. */
  class SparkContext {
    constructor(conf?: SparkConf);
    constructor(master: string, appName: string);

    /**
     * Cuts a collection into partitions, in order.
     * @param numSlices How many; by default, `defaultParallelism()`.
     * @example sc.parallelize([1, 2, 3, 4], 2)
     */
    parallelize<T extends Value>(
      elements: Iterable<T>,
      numSlices?: number,
    ): RDD<T>;

    /** Another name for `parallelize`. */
    makeRDD<T extends Value>(elements: Iterable<T>, numSlices?: number): RDD<T>;

    /**
     * The lines of text files, cut into partitions by bytes. A gzip file is one partition. In the page, drop the files in first.
     * @param path A file, a folder, a pattern such as `logs/*.txt`, or several of these with commas between.
     * @example sc.textFile("book.txt", 4)
     */
    textFile(path: string, minPartitions?: number): RDD<string>;

    /**
     * The numbers from `start` up to, but not including, `end`. Each task makes its own.
     * @example sc.range(0, 100, 1, 4)
     */
    range(start: Long, end: Long, step?: Long, numSlices?: number): RDD<number>;

    /** An RDD with no elements and no partitions. */
    emptyRDD<T = never>(): RDD<T>;

    /** **Narrow.** The partitions of all these RDDs, one after another. */
    union<T>(rdds: Iterable<RDD<T>>): RDD<T>;
    /** **Narrow.** The partitions of all these RDDs, one after another. */
    union<T>(first: RDD<T>, ...rest: RDD<T>[]): RDD<T>;

    /** A pair of path and whole content for each file in a folder. */
    wholeTextFiles(path: string, minPartitions?: number): RDD<[string, string]>;

    /**
     * The pairs in Hadoop SequenceFiles, such as `saveAsSequenceFile` writes here or in Spark.
     * @example sc.sequenceFile<string, number>("counts")
     */
    sequenceFile<K extends Writable, V extends Writable>(
      path: string,
      minPartitions?: number,
    ): RDD<[K, V]>;

    /** The elements that `saveAsObjectFile` saved in Shuffleboard. Their classes must be defined first. */
    objectFile<T>(path: string, minPartitions?: number): RDD<T>;

    /** How many partitions `parallelize` makes when it is not told. */
    defaultParallelism(): number;

    /** How many partitions `textFile` aims for when it is not told. */
    defaultMinPartitions(): number;

    /** Accepted, and does nothing: there is no log. */
    setLogLevel(level: string): void;

    /** Ends the context. No job can run after it. */
    stop(): void;
  }

  /** Extend or implement this to let a class's instances travel between the driver and executors. */
  class Serializable {}

  /** Decides which partition each key goes to. Extend it to write your own. */
  abstract class Partitioner extends Serializable {
    /** How many partitions there are. */
    abstract numPartitions(): number;
    /** A key's partition, from 0. */
    abstract getPartition(key: unknown): number;
    /** RDDs with equal partitioners can meet without a shuffle. */
    equals(other: unknown): boolean;
  }

  /** Sends a key to its Java `hashCode` modulo the number of partitions. */
  class HashPartitioner extends Partitioner {
    constructor(partitions: number);
    /** How many partitions there are. */
    numPartitions(): number;
    /** A key's partition, from 0. */
    getPartition(key: unknown): number;
  }

  /** Cuts keys into ranges of about equal size, as a sort does. Making one runs a job, to sample the keys. */
  class RangePartitioner<K extends Ordered, V> extends Partitioner {
    constructor(
      partitions: number,
      rdd: RDD<[K, V]>,
      ascending?: boolean,
      samplePointsPerPartitionHint?: number,
    );
    /** How many partitions there are. With few distinct keys, it is fewer than asked for. */
    numPartitions(): number;
    /** A key's partition, from 0. */
    getPartition(key: unknown): number;
  }

  /** What a task can know about itself. */
  class TaskContext {
    private constructor();
    /** The running task's context. On the driver it is null. */
    static get(): TaskContext;
    /** The running task's partition. On the driver it is 0. */
    static getPartitionId(): number;
    /** The partition of the stage's last RDD that this task computes. */
    partitionId(): number;
    /** How many times this task has been tried before. */
    attemptNumber(): number;
    /** The stage that this task belongs to. */
    stageId(): number;
    /** A number that no other attempt in the run has. */
    taskAttemptId(): number;
  }

  /** The ready-made `SparkContext`. */
  const sc: SparkContext;

  /** Prints a value and a new line: a tuple as `(a,1)`, a collected array as `[a, b]`. */
  function println(value?: unknown): void;

  /** Prints values as `println` does, with spaces between them. */
  const console: Record<
    "log" | "info" | "debug" | "warn" | "error",
    (...values: unknown[]) => void
  >;
}

// All of it is in scope, and can be imported too.
import sc = shuffleboard.sc;
import println = shuffleboard.println;
import console = shuffleboard.console;
import RDD = shuffleboard.RDD;
import SparkConf = shuffleboard.SparkConf;
import SparkContext = shuffleboard.SparkContext;
import Serializable = shuffleboard.Serializable;
import RangePartitioner = shuffleboard.RangePartitioner;
import TaskContext = shuffleboard.TaskContext;
import AccumulatorV2 = shuffleboard.AccumulatorV2;
import Broadcast = shuffleboard.Broadcast;
import StorageLevel = shuffleboard.StorageLevel;
import Partitioner = shuffleboard.Partitioner;
import HashPartitioner = shuffleboard.HashPartitioner;

declare module "shuffleboard" {
  export = shuffleboard;
}
