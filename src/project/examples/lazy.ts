// Transformations only write a recipe.
const words = sc.parallelize(
  ["sun", "rain", "sun", "fog"], 2);
const counts = words
  .map((word) => [word, 1])
  .reduceByKey((a, b) => a + b);

// Take the slashes away to run it:
// println(counts.collect());
