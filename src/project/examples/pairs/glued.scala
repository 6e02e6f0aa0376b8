val numbers = sc.parallelize(1 to 3, 3)

// Whole partitions are glued together.
val fewer = numbers
  .coalesce(2)

fewer.collect().foreach(println)
