// What the editor knows of the API. The comments are the hover docs.

declare namespace shuffleboard {
  /** Any value. Naming tuples here makes `[word, 1]` a pair, not an array of either. */
  type Value = [] | [Value, ...Value[]] | {} | null | undefined | void;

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
    /**
     * **Narrow.** Makes one new element from each element. The partitioner is dropped, since keys may change.
     * @example words.map((word) => [word, 1])
     */
    map<U extends Value>(f: (element: T) => U): RDD<U>;

    /**
     * **Narrow.** Keeps the elements for which `f` is true. The partitioner is kept.
     * @example numbers.filter((n) => n % 2 === 0)
     */
    filter<U extends T>(f: (element: T) => element is U): RDD<U>;
    /**
     * **Narrow.** Keeps the elements for which `f` is true. The partitioner is kept.
     * @example numbers.filter((n) => n % 2 === 0)
     */
    filter(f: (element: T) => unknown): RDD<T>;

    /**
     * **Narrow.** Makes any number of new elements from each element.
     * @example lines.flatMap((line) => line.split(" "))
     */
    flatMap<U extends Value>(f: (element: T) => Iterable<U>): RDD<U>;

    /**
     * **Narrow.** Calls `f` once for each partition, with its elements, which can be read once.
     * @param preservesPartitioning Say true only if `f` leaves every key as it is.
     * @example numbers.mapPartitions((part) => [[...part].length])
     */
    mapPartitions<U extends Value>(
      f: (elements: IterableIterator<T>) => Iterable<U>,
      preservesPartitioning?: boolean,
    ): RDD<U>;

    /**
     * **Narrow.** As `mapPartitions`, and `f` is also told which partition it has.
     * @example numbers.mapPartitionsWithIndex((i, part) => [...part].map((n) => [i, n]))
     */
    mapPartitionsWithIndex<U extends Value>(
      f: (index: number, elements: IterableIterator<T>) => Iterable<U>,
      preservesPartitioning?: boolean,
    ): RDD<U>;

    /** **Narrow.** Turns each partition into one array. `glom().collect()` shows where elements are. */
    glom(): RDD<T[]>;

    /**
     * **Narrow.** Pairs each element with a key made from it.
     * @example words.keyBy((word) => word.length)
     */
    keyBy<K extends Value>(f: (element: T) => K): RDD<[K, T]>;

    /** **Narrow.** This RDD's partitions, then the other's. Duplicates stay. */
    union(other: RDD<T>): RDD<T>;

    /**
     * **Narrow**, unless `shuffle` is true. Glues whole partitions together, so it can only lower their number.
     */
    coalesce(numPartitions: number, shuffle?: boolean): RDD<T>;

    /** **Wide.** Deals the elements out, in turn, to exactly this many partitions. */
    repartition(numPartitions: number): RDD<T>;

    /** **Wide**, unless the RDD has a partitioner. Keeps one of each element. */
    distinct(numPartitions?: number): RDD<T>;

    /**
     * **Wide.** Sorts by a key made from each element. It runs a job at once, to sample the keys.
     * @example counts.sortBy(([, count]) => count, false)
     */
    sortBy(
      f: (element: T) => Ordered,
      ascending?: boolean,
      numPartitions?: number,
    ): RDD<T>;

    /** **Narrow.** The key of each pair. */
    keys<K, V>(this: RDD<[K, V]>): RDD<K>;

    /** **Narrow.** The value of each pair. */
    values<K, V>(this: RDD<[K, V]>): RDD<V>;

    /**
     * **Narrow.** Changes each pair's value. Unlike `map`, it keeps the partitioner.
     * @example groups.mapValues((group) => group.length)
     */
    mapValues<K, V, U extends Value>(
      this: RDD<[K, V]>,
      f: (value: V) => U,
    ): RDD<[K, U]>;

    /** **Narrow.** Makes any number of values from each pair's value, under the same key. The partitioner is kept. */
    flatMapValues<K, V, U extends Value>(
      this: RDD<[K, V]>,
      f: (value: V) => Iterable<U>,
    ): RDD<[K, U]>;

    /**
     * **Wide**, unless the pairs are already partitioned this way. Merges each key's values into one,
     * first within each partition, so that little crosses the shuffle.
     * @param f Must be associative and commutative.
     * @example pairs.reduceByKey((a, b) => a + b)
     */
    reduceByKey<K, V extends Value>(
      this: RDD<[K, V]>,
      f: (a: V, b: V) => V,
      numPartitions?: number,
    ): RDD<[K, V]>;
    /** **Wide**, unless the pairs are already partitioned this way. Merges each key's values into one. */
    reduceByKey<K, V extends Value>(
      this: RDD<[K, V]>,
      partitioner: Partitioner,
      f: (a: V, b: V) => V,
    ): RDD<[K, V]>;

    /**
     * **Wide**, unless the pairs are already partitioned this way. Gathers each key's values in an array.
     * Every pair crosses the shuffle; to sum or count, prefer `reduceByKey`.
     */
    groupByKey<K, V>(
      this: RDD<[K, V]>,
      partitions?: number | Partitioner,
    ): RDD<[K, V[]]>;

    /**
     * **Wide**, unless the pairs are already partitioned this way. Moves each pair to its key's partition.
     * @example pairs.partitionBy(new HashPartitioner(3))
     */
    partitionBy<K, V>(this: RDD<[K, V]>, partitioner: Partitioner): RDD<[K, V]>;

    /**
     * Pairs every value here with every value in `other` that has the same key.
     * **Wide** for each side that is not already partitioned this way, **narrow** for a side that is.
     */
    join<K, V, W>(
      this: RDD<[K, V]>,
      other: RDD<[K, W]>,
      partitions?: number | Partitioner,
    ): RDD<[K, [V, W]]>;

    /** **Wide.** Sorts pairs by key, one range of keys to a partition. It runs a job at once, to sample the keys. */
    sortByKey<K extends Ordered, V>(
      this: RDD<[K, V]>,
      ascending?: boolean,
      numPartitions?: number,
    ): RDD<[K, V]>;

    /** **Action.** Brings every element to the driver, partition by partition. */
    collect(): T[];

    /** **Action.** How many elements there are. */
    count(): number;

    /**
     * **Action.** Merges the elements into one: within each partition, then on the driver.
     * @param f Must be associative and commutative.
     */
    reduce(f: (a: T, b: T) => T): T;

    /** **Action.** The first `num` elements. It tries one partition, then more, a job at a time. */
    take(num: number): T[];

    /** **Action.** The first element. It fails if there is none. */
    first(): T;

    /** **Action.** Calls `f` on each element, on the executors. Changes to the driver's variables are lost. */
    foreach(f: (element: T) => void): void;

    /** This RDD's number. Every RDD takes one, the hidden ones inside an operation too. */
    id(): number;

    /** How many partitions there are. */
    getNumPartitions(): number;

    /** The lineage as text, stepping to the right at each shuffle. */
    toDebugString(): string;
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
     * The lines of a text file, cut into partitions by bytes. In the page, drop the file in first.
     * @example sc.textFile("book.txt", 4)
     */
    textFile(path: string, minPartitions?: number): RDD<string>;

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
import Partitioner = shuffleboard.Partitioner;
import HashPartitioner = shuffleboard.HashPartitioner;

declare module "shuffleboard" {
  export = shuffleboard;
}
