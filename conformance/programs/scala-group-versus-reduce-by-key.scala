val words = Array("one", "two", "two", "three", "three", "three", "four", "one")
val wordPairsRDD = sc.parallelize(words, 3).map(word => (word, 1))

val withReduce = wordPairsRDD
  .reduceByKey(_ + _)
  .collect()

val grouped = wordPairsRDD.groupByKey()
val withGroup = grouped
  .map(t => (t._1, t._2.sum))
  .collect()

grouped.collect.foreach(println)
println(withReduce.mkString(" "))
println(withReduce.sameElements(withGroup))
println(withGroup.toMap)
