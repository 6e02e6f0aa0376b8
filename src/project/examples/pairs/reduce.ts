const sales = sc.parallelize([
  ["tea", 2], ["tea", 1], ["tea", 4],
  ["egg", 3], ["tea", 5], ["egg", 1],
], 2);

// Each task sums its own pairs first.
const sums = sales
  .reduceByKey((a, b) => a + b);

sums.collect().forEach(println);
