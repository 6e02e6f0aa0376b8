// Executor 2 is killed after 3 tasks.
// Pause anywhere to kill one yourself.
val words = sc.parallelize(Seq(
  "a", "b", "b", "c", "a", "b"
), 3)

val pairs = words.map(w => (w, 1))
val counts = pairs
  .reduceByKey(_ + _, 2)

counts.collect().foreach(println)
