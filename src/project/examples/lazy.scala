// Transformations only write a recipe.
val words = sc.parallelize(
  Seq("sun", "rain", "sun", "fog"), 2)
val counts = words
  .map(word => (word, 1))
  .reduceByKey(_ + _)

// Take the slashes away to run it:
// counts.collect().foreach(println)
