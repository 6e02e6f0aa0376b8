const numbers = sc.parallelize([1, 2, 3], 3);

// Whole partitions are glued together.
const fewer = numbers
  .coalesce(2);

fewer.collect().forEach(println);
