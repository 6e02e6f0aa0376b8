import scala.util.Random

val clicks = sc.parallelize(List.fill(40)("home") ++ List.fill(3)("help") ++ List("about"), 4).map((_, 1))

// Spread the hot key over several salts, add up, then remove the salt
val salted = clicks.mapPartitionsWithIndex { (index, rows) =>
  val random = new Random(index)
  rows.map { case (page, n) => (random.nextInt(3) + "_" + page, n) }
}.reduceByKey(_ + _)
println(salted.collect().toList)

val totals = salted.map { case (key, n) => (key.substring(key.indexOf("_") + 1), n) }.reduceByKey(_ + _)
println(totals.collect().toList)
