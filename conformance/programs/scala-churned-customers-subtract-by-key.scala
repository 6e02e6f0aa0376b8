val lastYear = sc.parallelize(Seq("c1" -> 120.0, "c2" -> 80.5, "c3" -> 15.0, "c2" -> 9.5, "c4" -> 300.0))
val thisYear = sc.parallelize(Seq("c1" -> 99.0, "c4" -> 450.0, "c5" -> 20.0))

val churned = lastYear.subtractByKey(thisYear)
println("churned: " + churned.collect().mkString(" "))
println("lost revenue: " + churned.values.sum)
println("new: " + thisYear.subtractByKey(lastYear).keys.collect().mkString)

val growth = lastYear.reduceByKey(_ + _).fullOuterJoin(thisYear).mapValues { case (before, now) =>
  for { b <- before; n <- now } yield (n - b) / b * 100
}
growth.sortByKey().toLocalIterator.foreach { case (c, g) => println(c + " " + g.map("%+.1f%%".format(_)).getOrElse("n/a")) }
