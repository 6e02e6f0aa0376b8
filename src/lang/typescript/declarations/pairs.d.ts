declare namespace shuffleboard {
  interface RDD<T> {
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
      partitions?: Partitions,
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
    groupByKey<K, V>(this: RDD<[K, V]>, partitions?: Partitions): RDD<[K, V[]]>;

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
      partitions?: Partitions,
    ): RDD<[K, [V, W]]>;

    /** **Wide.** Sorts pairs by key, one range of keys to a partition. It runs a job at once, to sample the keys. */
    sortByKey<K extends Ordered, V>(
      this: RDD<[K, V]>,
      ascending?: boolean,
      numPartitions?: number,
    ): RDD<[K, V]>;

    /**
     * **Wide**, unless the pairs are already partitioned this way. Merges each key's values into one,
     * starting from the zero value once for each key in each partition.
     * @example pairs.foldByKey(0, (a, b) => a + b)
     */
    foldByKey<K, V extends Value>(
      this: RDD<[K, V]>,
      zeroValue: V,
      f: (a: V, b: V) => V,
      partitions?: Partitions,
    ): RDD<[K, V]>;

    /**
     * **Wide**, unless the pairs are already partitioned this way. Adds each key's values to a copy of the
     * zero value within each partition, then merges the partitions' results.
     * @param seqOp Adds one value, before the shuffle.
     * @param combOp Merges two results, after it.
     * @example marks.aggregateByKey([0, 0], ([sum, n], mark) => [sum + mark, n + 1], (a, b) => [a[0] + b[0], a[1] + b[1]])
     */
    aggregateByKey<K, V, U extends Zero>(
      this: RDD<[K, V]>,
      zeroValue: U,
      seqOp: (total: U, value: V) => U,
      combOp: (a: U, b: U) => U,
      partitions?: Partitions,
    ): RDD<[K, U]>;

    /**
     * **Wide**, unless the pairs are already partitioned this way. The general form of every by-key
     * aggregation.
     * @param createCombiner Starts from a key's first value in a partition.
     * @param mergeValue Adds a later value in that partition.
     * @param mergeCombiners Merges two partitions' results, after the shuffle.
     */
    combineByKey<K, V, C extends Value>(
      this: RDD<[K, V]>,
      createCombiner: (value: V) => C,
      mergeValue: (combiner: C, value: V) => C,
      mergeCombiners: (a: C, b: C) => C,
      partitions?: Partitions,
      mapSideCombine?: boolean,
    ): RDD<[K, C]>;

    /**
     * A join that also keeps this RDD's unmatched pairs, with the other side missing. **Wide** for each
     * side that is not already partitioned this way, **narrow** for a side that is.
     */
    leftOuterJoin<K, V, W>(
      this: RDD<[K, V]>,
      other: RDD<[K, W]>,
      partitions?: Partitions,
    ): RDD<[K, [V, W | null]]>;

    /**
     * A join that also keeps the unmatched pairs of `other`, with this side missing. **Wide** for each
     * side that is not already partitioned this way, **narrow** for a side that is.
     */
    rightOuterJoin<K, V, W>(
      this: RDD<[K, V]>,
      other: RDD<[K, W]>,
      partitions?: Partitions,
    ): RDD<[K, [V | null, W]]>;

    /**
     * A join that keeps the unmatched pairs of both sides. **Wide** for each side that is not already
     * partitioned this way, **narrow** for a side that is.
     */
    fullOuterJoin<K, V, W>(
      this: RDD<[K, V]>,
      other: RDD<[K, W]>,
      partitions?: Partitions,
    ): RDD<[K, [V | null, W | null]]>;

    /**
     * For each key, its values in each of two to four RDDs. Joins are made from this. **Wide** for each
     * side that is not already partitioned this way, **narrow** for a side that is.
     */
    cogroup<K, V, W>(
      this: RDD<[K, V]>,
      other: RDD<[K, W]>,
      partitions?: Partitions,
    ): RDD<[K, [V[], W[]]]>;
    /**
     * For each key, its values in each of two to four RDDs. Joins are made from this. **Wide** for each
     * side that is not already partitioned this way, **narrow** for a side that is.
     */
    cogroup<K, V, W1, W2>(
      this: RDD<[K, V]>,
      other1: RDD<[K, W1]>,
      other2: RDD<[K, W2]>,
      partitions?: Partitions,
    ): RDD<[K, [V[], W1[], W2[]]]>;
    /**
     * For each key, its values in each of two to four RDDs. Joins are made from this. **Wide** for each
     * side that is not already partitioned this way, **narrow** for a side that is.
     */
    cogroup<K, V, W1, W2, W3>(
      this: RDD<[K, V]>,
      other1: RDD<[K, W1]>,
      other2: RDD<[K, W2]>,
      other3: RDD<[K, W3]>,
      partitions?: Partitions,
    ): RDD<[K, [V[], W1[], W2[], W3[]]]>;

    /**
     * Another name for `cogroup`. **Wide** for each side that is not already partitioned this way,
     * **narrow** for a side that is.
     */
    groupWith<K, V, W>(
      this: RDD<[K, V]>,
      other: RDD<[K, W]>,
    ): RDD<[K, [V[], W[]]]>;
    /**
     * Another name for `cogroup`. **Wide** for each side that is not already partitioned this way,
     * **narrow** for a side that is.
     */
    groupWith<K, V, W1, W2>(
      this: RDD<[K, V]>,
      other1: RDD<[K, W1]>,
      other2: RDD<[K, W2]>,
    ): RDD<[K, [V[], W1[], W2[]]]>;
    /**
     * Another name for `cogroup`. **Wide** for each side that is not already partitioned this way,
     * **narrow** for a side that is.
     */
    groupWith<K, V, W1, W2, W3>(
      this: RDD<[K, V]>,
      other1: RDD<[K, W1]>,
      other2: RDD<[K, W2]>,
      other3: RDD<[K, W3]>,
    ): RDD<[K, [V[], W1[], W2[], W3[]]]>;

    /**
     * The pairs whose keys are not in `other`. **Wide** for each side that is not already partitioned this
     * way, **narrow** for a side that is.
     */
    subtractByKey<K, V, W>(
      this: RDD<[K, V]>,
      other: RDD<[K, W]>,
      partitions?: Partitions,
    ): RDD<[K, V]>;

    /**
     * **Narrow.** A sample with a fraction of its own for each key. The partitioner is kept.
     * @param seed The same seed and partitions give the same result as in Spark.
     * @example pairs.sampleByKey(false, new Map([["a", 0.5], ["b", 0.1]]), 42)
     */
    sampleByKey<K, V>(
      this: RDD<[K, V]>,
      withReplacement: boolean,
      fractions: ReadonlyMap<K, number> | Record<string, number>,
      seed?: Long,
    ): RDD<[K, V]>;

    /**
     * **Wide**, unless the pairs are already partitioned this way. Moves each pair to its key's partition,
     * and sorts each partition by key on the way.
     */
    repartitionAndSortWithinPartitions<K extends Ordered, V>(
      this: RDD<[K, V]>,
      partitioner: Partitioner,
    ): RDD<[K, V]>;

    /**
     * **Narrow.** The pairs with keys from `lower` to `upper`, both included. After a sort, it skips the
     * partitions outside that range.
     */
    filterByRange<K extends Ordered, V>(
      this: RDD<[K, V]>,
      lower: K,
      upper: K,
    ): RDD<[K, V]>;
  }
}
