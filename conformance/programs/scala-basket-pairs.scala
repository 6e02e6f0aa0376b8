val baskets = sc.parallelize(Seq(
  List("bread", "milk"), List("bread", "jam", "eggs", "tea"), List("milk", "jam", "eggs"),
  List("bread", "milk", "jam", "eggs"), List("bread", "milk", "tea")))
val total = baskets.count()

val singles = baskets.flatMap(identity).map((_, 1)).reduceByKey(_ + _)
val pairs = baskets.flatMap(_.sorted.combinations(2)).map((_, 1)).reduceByKey(_ + _).filter(_._2 >= 3)
pairs.collect().foreach(println)

pairs.map { case (pair, n) => (pair.head, (pair(1), n)) }.join(singles).collect().foreach {
  case (a, ((b, both), alone)) => println(s"$a => $b support ${both * 100 / total}% confidence ${both.toFloat / alone}")
}
