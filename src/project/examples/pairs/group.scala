val sales = sc.parallelize(Seq(
  ("tea", 2), ("tea", 1), ("tea", 4),
  ("egg", 3), ("tea", 5), ("egg", 1)
), 2)

// Every pair is shuffled, then summed.
val sums = sales
  .groupByKey()
  .mapValues(_.sum)

sums.collect().foreach(println)
