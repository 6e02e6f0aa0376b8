// Elements are dealt out in turn, like cards.
const numbers = sc.parallelize(
  [1, 2, 3, 4, 5, 6, 7, 8, 9, 10], 2);

const spread = numbers.repartition(3);

println(spread.glom().collect());
