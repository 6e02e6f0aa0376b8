const sales = sc.parallelize([
  ["tea", 2], ["tea", 1], ["tea", 4],
  ["egg", 3], ["tea", 5], ["egg", 1],
], 2);

// Every pair is shuffled, then summed.
const sums = sales
  .groupByKey()
  .mapValues((all) =>
    all.reduce((a, b) => a + b));

sums.collect().forEach(println);
