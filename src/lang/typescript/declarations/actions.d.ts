declare namespace shuffleboard {
  interface RDD<T> {
    /** **Action.** Brings every element to the driver, partition by partition. Given a partial function, it is a narrow filter and map instead. */
    collect(): T[];
    /**
     * **Narrow.** Keeps what `f` returns, except `undefined`. As in Spark it is a filter and then a map, so `f` runs twice on each element that is kept.
     * @example words.collect((word) => (word.length > 3 ? word.toUpperCase() : undefined))
     */
    collect<U extends Value>(f: (element: T) => U | undefined): RDD<U>;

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

    /** **Action.** Calls `f` once for each partition, with its elements, on the executors. */
    foreachPartition(f: (elements: IterableIterator<T>) => void): void;

    /** **Action.** Whether there is no element. It looks as `take(1)` does. */
    isEmpty(): boolean;

    /** **Action.** The elements, fetched by one job for each partition as they are wanted. */
    toLocalIterator(): IterableIterator<T>;

    /**
     * **Action.** Exactly `num` elements at random, if there are that many. One job counts, and another
     * samples.
     * @param seed The same seed and partitions give the same result as in Spark.
     */
    takeSample(withReplacement: boolean, num: number, seed?: Long): T[];

    /**
     * **Action.** The `num` least elements, ascending. There is no shuffle: each partition sends its own
     * least.
     */
    takeOrdered(num: number, compare?: (a: T, b: T) => number): T[];

    /**
     * **Action.** The `num` greatest elements, descending. There is no shuffle: each partition sends its
     * own greatest.
     * @example counts.top(3, (a, b) => a[1] - b[1])
     */
    top(num: number, compare?: (a: T, b: T) => number): T[];

    /** **Action.** The least element. It fails if there is none. */
    min(compare?: (a: T, b: T) => number): T;

    /** **Action.** The greatest element. It fails if there is none. */
    max(compare?: (a: T, b: T) => number): T;

    /**
     * **Action.** Merges the elements into one. The zero value is used once in each partition, and once
     * more on the driver.
     */
    fold(zeroValue: T, op: (a: T, b: T) => T): T;

    /**
     * **Action.** Adds each partition's elements to a copy of the zero value, then merges those results
     * into one more copy on the driver.
     * @param seqOp Adds one element, in a task.
     * @param combOp Merges two results, on the driver.
     */
    aggregate<U extends Zero>(
      zeroValue: U,
      seqOp: (total: U, element: T) => U,
      combOp: (a: U, b: U) => U,
    ): U;

    /**
     * **Action.** As `reduce`, but with many partitions their results are first merged through shuffles,
     * which spares the driver.
     */
    treeReduce(f: (a: T, b: T) => T, depth?: number): T;

    /**
     * **Action.** As `aggregate`, but with many partitions their results are first merged through
     * shuffles, which spares the driver.
     */
    treeAggregate<U extends Zero>(
      zeroValue: U,
      seqOp: (total: U, element: T) => U,
      combOp: (a: U, b: U) => U,
      depth?: number,
      finalAggregateOnExecutor?: boolean,
    ): U;

    /** **Action.** How often each element occurs. It shuffles. */
    countByValue(): Map<T, number>;

    /** **Action.** How many pairs each key has. It shuffles, unless the pairs have a partitioner. */
    countByKey<K, V>(this: RDD<[K, V]>): Map<K, number>;

    /** **Action.** Brings the pairs to the driver as a map. Of several values for a key, the last wins. */
    collectAsMap<K, V>(this: RDD<[K, V]>): Map<K, V>;

    /** **Action.** Merges each key's values within each partition, then on the driver. There is no shuffle. */
    reduceByKeyLocally<K, V extends Value>(
      this: RDD<[K, V]>,
      f: (a: V, b: V) => V,
    ): Map<K, V>;

    /** **Action.** The values of one key. With a partitioner, only that key's partition is computed. */
    lookup<K, V>(this: RDD<[K, V]>, key: K): V[];

    /** **Action.** The sum of the numbers, as a Double. */
    sum(this: RDD<number | bigint>): number;

    /** **Action.** The count, mean, spread, least and greatest of the numbers, in one job. */
    stats(this: RDD<number | bigint>): StatCounter;

    /** **Action.** The average. */
    mean(this: RDD<number | bigint>): number;

    /** **Action.** The variance of the population. */
    variance(this: RDD<number | bigint>): number;

    /** **Action.** The variance of the population. */
    popVariance(this: RDD<number | bigint>): number;

    /** **Action.** The standard deviation of the population. */
    stdev(this: RDD<number | bigint>): number;

    /** **Action.** The standard deviation of the population. */
    popStdev(this: RDD<number | bigint>): number;

    /** **Action.** The variance of a sample, which divides by n - 1. */
    sampleVariance(this: RDD<number | bigint>): number;

    /** **Action.** The standard deviation of a sample, which divides by n - 1. */
    sampleStdev(this: RDD<number | bigint>): number;

    /**
     * **Action.** Counts the numbers in buckets, each of which holds its lower edge; the last holds both.
     * Given a count, it first runs a job to find the least and the greatest, and returns the edges too.
     */
    histogram(
      this: RDD<number | bigint>,
      bucketCount: number,
    ): [edges: number[], counts: number[]];
    /**
     * **Action.** Counts the numbers in buckets, each of which holds its lower edge; the last holds both.
     * Given a count, it first runs a job to find the least and the greatest, and returns the edges too.
     */
    histogram(
      this: RDD<number | bigint>,
      buckets: readonly number[],
      evenBuckets?: boolean,
    ): number[];

    /**
     * **Action.** Saves each element as a line of text. It makes a new folder with a `part-0000N` file for
     * each partition, and refuses one that exists.
     */
    saveAsTextFile(path: string, codec?: "gzip"): void;

    /**
     * **Action.** Saves pairs of strings, numbers or booleans in Hadoop's SequenceFile format. It makes a
     * new folder with a `part-0000N` file for each partition, and refuses one that exists.
     */
    saveAsSequenceFile<K extends Writable, V extends Writable>(
      this: RDD<[K, V]>,
      path: string,
    ): void;

    /**
     * **Action.** Saves the elements for `objectFile` to read. The format is Shuffleboard's own, not
     * Spark's. It makes a new folder with a `part-0000N` file for each partition, and refuses one that
     * exists.
     */
    saveAsObjectFile(path: string): void;
  }

  /** What `stats` gives. */
  interface StatCounter {
    /** How many numbers there are. */
    count(): number;

    /** The count times the mean. */
    sum(): number;

    /** The least. */
    min(): number;

    /** The greatest. */
    max(): number;

    /** The average. */
    mean(): number;

    /** The variance of the population. */
    variance(): number;

    /** The variance of the population. */
    popVariance(): number;

    /** The standard deviation of the population. */
    stdev(): number;

    /** The standard deviation of the population. */
    popStdev(): number;

    /** The variance of a sample, which divides by n - 1. */
    sampleVariance(): number;

    /** The standard deviation of a sample, which divides by n - 1. */
    sampleStdev(): number;
  }
}
