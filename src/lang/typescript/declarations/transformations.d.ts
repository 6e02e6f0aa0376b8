declare namespace shuffleboard {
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

    /**
     * **Narrow.** Keeps about `fraction` of the elements, each by its own draw. The partitioner is kept.
     * @param withReplacement If true, an element may be kept several times.
     * @param seed The same seed and partitions give the same result as in Spark.
     * @example numbers.sample(false, 0.5, 42)
     */
    sample(withReplacement: boolean, fraction: number, seed?: Long): RDD<T>;

    /**
     * **Narrow.** Deals each element at random to one of several RDDs, in proportion to the weights.
     * @param seed The same seed and partitions give the same result as in Spark.
     * @example const [train, test] = rows.randomSplit([0.8, 0.2], 42)
     */
    randomSplit(weights: readonly number[], seed?: Long): RDD<T>[];

    /** **Wide.** One of each element that is in both RDDs. Both sides are shuffled. */
    intersection(other: RDD<T>, partitions?: Partitions): RDD<T>;

    /** **Wide.** The elements that are not in `other`. Duplicates stay. Both sides are shuffled. */
    subtract(other: RDD<T>, partitions?: Partitions): RDD<T>;

    /**
     * **Narrow.** Every element here paired with every element of `other`, in one partition for each pair
     * of partitions.
     */
    cartesian<U>(other: RDD<U>): RDD<[T, U]>;

    /**
     * **Narrow.** Pairs elements by position. Both RDDs need the same number of partitions, and of
     * elements in each.
     */
    zip<U>(other: RDD<U>): RDD<[T, U]>;

    /**
     * **Narrow.** Calls `f` once for each partition index, with that partition of each RDD. All need the
     * same number of partitions.
     */
    zipPartitions<B, U extends Value>(
      rdd2: RDD<B>,
      f: (...parts: Parts<[T, B]>) => Iterable<U>,
    ): RDD<U>;
    /**
     * **Narrow.** Calls `f` once for each partition index, with that partition of each RDD. All need the
     * same number of partitions.
     */
    zipPartitions<B, U extends Value>(
      rdd2: RDD<B>,
      preservesPartitioning: boolean,
      f: (...parts: Parts<[T, B]>) => Iterable<U>,
    ): RDD<U>;
    /**
     * **Narrow.** Calls `f` once for each partition index, with that partition of each RDD. All need the
     * same number of partitions.
     */
    zipPartitions<B, C, U extends Value>(
      rdd2: RDD<B>,
      rdd3: RDD<C>,
      f: (...parts: Parts<[T, B, C]>) => Iterable<U>,
    ): RDD<U>;
    /**
     * **Narrow.** Calls `f` once for each partition index, with that partition of each RDD. All need the
     * same number of partitions.
     */
    zipPartitions<B, C, U extends Value>(
      rdd2: RDD<B>,
      rdd3: RDD<C>,
      preservesPartitioning: boolean,
      f: (...parts: Parts<[T, B, C]>) => Iterable<U>,
    ): RDD<U>;
    /**
     * **Narrow.** Calls `f` once for each partition index, with that partition of each RDD. All need the
     * same number of partitions.
     */
    zipPartitions<B, C, D, U extends Value>(
      rdd2: RDD<B>,
      rdd3: RDD<C>,
      rdd4: RDD<D>,
      f: (...parts: Parts<[T, B, C, D]>) => Iterable<U>,
    ): RDD<U>;
    /**
     * **Narrow.** Calls `f` once for each partition index, with that partition of each RDD. All need the
     * same number of partitions.
     */
    zipPartitions<B, C, D, U extends Value>(
      rdd2: RDD<B>,
      rdd3: RDD<C>,
      rdd4: RDD<D>,
      preservesPartitioning: boolean,
      f: (...parts: Parts<[T, B, C, D]>) => Iterable<U>,
    ): RDD<U>;

    /**
     * **Narrow.** Pairs each element with its position, from 0. With several partitions it runs a job at
     * once, to count them.
     */
    zipWithIndex(): RDD<[T, number]>;

    /** **Narrow.** Pairs each element with a number of its own. There may be gaps, and so no job is needed. */
    zipWithUniqueId(): RDD<[T, number]>;

    /**
     * **Wide.** Gathers the elements for which `f` gives the same key. Every element crosses the shuffle.
     * @example words.groupBy((word) => word.length)
     */
    groupBy<K extends Value>(
      f: (element: T) => K,
      partitions?: Partitions,
    ): RDD<[K, T[]]>;
  }

  type Parts<Elements> = {
    [I in keyof Elements]: IterableIterator<Elements[I]>;
  };
}
