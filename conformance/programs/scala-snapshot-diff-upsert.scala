case class Row(name: String, price: Double)

val old = sc.parallelize(Seq(1L -> Row("pen", 1.2), 2L -> Row("ink", 4), 3L -> Row("pad", 2.5)))
val now = sc.parallelize(Seq(2L -> Row("ink", 4.4), 3L -> Row("pad", 2.5), 4L -> Row("clip", 0.1)))

val diff = old.fullOuterJoin(now)
val changes = diff.mapValues {
  case (None, Some(_)) => "INSERT"
  case (Some(_), None) => "DELETE"
  case (a, b) if a == b => "SAME"
  case _ => "UPDATE"
}
changes.collect.sortBy(_._1).foreach(println)
println(changes.values.countByValue)
val merged = diff.flatMapValues { case (a, b) => b orElse a }
println(scala.collection.immutable.TreeMap(merged.collect(): _*))
