val sales = sc.parallelize(Seq(
  ("tea", 2), ("tea", 1), ("tea", 4),
  ("egg", 3), ("tea", 5), ("egg", 1)
), 2)

// Each task sums its own pairs first.
val sums = sales
  .reduceByKey(_ + _)

sums.collect().foreach(println)
