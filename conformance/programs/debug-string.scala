// The rails and indents of toDebugString, and the call site of every hidden RDD.
def range(size: Int): Seq[Int] = 0 until size

val pairs = sc.parallelize(range(24), 12).map(n => (n % 5, n))
val sums = sc.makeRDD(range(6), 2).keyBy(n => n).reduceByKey((a, b) => a + b)
val joined = pairs.join(sums)
println(joined.toDebugString)
println(pairs.join(pairs.groupByKey(3).mapValues(group => 1), 100).toDebugString)
println(sums.union(pairs).union(sums).distinct().toDebugString)
println(joined.join(sums, 3).keys.repartition(4).coalesce(2).glom().toDebugString)
println(sums.values.sortBy(n => n).filter(n => n > 0).toDebugString)
val chained = sc.textFile("data/harbour.txt")
  .flatMap(line => line.split(" "))
  .keyBy(word => word.length).groupByKey()
println(chained.toDebugString)
