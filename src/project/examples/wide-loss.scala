// Executor 2 is killed between the jobs.
// Its cached sums came from every parent.
val sums = sc
  .parallelize(1 to 6, 3)
  .map(n => (n % 2, n))
  .reduceByKey(_ + _, 2)
  .cache()

println(sums.count())
sums.collect().foreach(println)
