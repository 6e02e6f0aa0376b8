val closes = sc.parallelize(Vector(101.5, 103.0, 102.25, 108.0, 107.5, 111.75), 3)

val today = closes.zipWithIndex().map { case (v, i) => (i, v) }
val yesterday = today.map { case (i, v) => (i + 1, v) }

val changes = today.leftOuterJoin(yesterday).sortByKey().mapValues {
  case (now, Some(prev)) => now - prev
  case (_, None) => Double.NaN
}
changes.collect().foreach(println)
val real = changes.values.filter(!_.isNaN)
println(real.stats)
println("up days: " + real.map(math.signum).countByValue().getOrElse(1.0, 0))
