const numbers = sc.parallelize([1, 2, 3], 3);

// Elements are dealt out, by a shuffle.
const fewer = numbers
  .repartition(2);

fewer.collect().forEach(println);
