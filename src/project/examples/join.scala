// Both sides are shuffled, so that
// equal keys meet in one partition.
val people = sc.parallelize(Seq(
  (1, "Ada"), (2, "Bo")
), 2)
val orders = sc.parallelize(Seq(
  (2, "oil"), (1, "jam"), (1, "fig")
), 2)

val bought = people.join(orders)

bought.collect().foreach(println)
