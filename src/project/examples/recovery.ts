// Executor 2 is killed after 3 tasks.
// Pause anywhere to kill one yourself.
const words = sc.parallelize([
  "a", "b", "b", "c", "a", "b",
], 3);

const pairs = words.map((w) => [w, 1]);
const counts = pairs
  .reduceByKey((a, b) => a + b, 2);

counts.collect().forEach(println);
