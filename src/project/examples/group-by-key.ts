// With no combine, every pair is shuffled.
const readings = sc.parallelize([
  ["oslo", 3], ["rome", 17], ["oslo", 5],
  ["lima", 21], ["rome", 19], ["oslo", 4],
  ["lima", 23], ["rome", 18],
], 2);

const byCity = readings
  .groupByKey(3);
const warmest = byCity
  .mapValues((all) => Math.max(...all));

println(warmest.collect());
