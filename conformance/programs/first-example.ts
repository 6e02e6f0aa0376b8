const lines = sc.parallelize([
  "sun rain sun", "fog wind",
  "rain sun fog", "wind wind",
], 2);

const words = lines
  .flatMap((line) => line.split(" "));
const pairs = words
  .map((word) => [word, 1]);
const counts = pairs
  .reduceByKey((a, b) => a + b, 3);

println(counts.collect());
