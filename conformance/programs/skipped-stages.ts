// Map output outlives its job: later jobs list its stages under new ids, and skip them.
const range = (size: number) => [...Array(size).keys()];

const sums = sc.parallelize(range(30), 4).map((n) => [n % 10, n]).reduceByKey((a, b) => a + b, 3);
const regrouped = sums.values().keyBy((sum) => sum % 4).groupByKey(5);
println(sums.count());
println(sums.count());
println(regrouped.count());
println(regrouped.keys().first());
println(regrouped.join(sums).count());
println(sums.values().reduce((a, b) => a + b));
