// Executor 2 is killed between the jobs.
// Its cached sums came from every parent.
const sums = sc
  .parallelize([1, 2, 3, 4, 5, 6], 3)
  .map((n) => [n % 2, n])
  .reduceByKey((a, b) => a + b, 2)
  .cache();

println(sums.count());
sums.collect().forEach(println);
