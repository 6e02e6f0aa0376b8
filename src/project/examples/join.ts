// Both sides are shuffled, so that
// equal keys meet in one partition.
const people = sc.parallelize([
  [1, "Ada"], [2, "Bo"],
], 2);
const orders = sc.parallelize([
  [2, "oil"], [1, "jam"], [1, "fig"],
], 2);

const bought = people.join(orders);

bought.collect().forEach(println);
