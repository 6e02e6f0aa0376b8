val numbers = sc.parallelize(1 to 3, 3)

// Elements are dealt out, by a shuffle.
val fewer = numbers
  .repartition(2)

fewer.collect().foreach(println)
