val visits = sc.parallelize(1 to 200, 4).map { i =>
  val kind = if (i % 10 == 0) "buyer" else if (i % 3 == 0) "member" else "guest"
  (kind, i)
}
println("before: " + visits.countByKey().toList.sorted)

val fractions = Map("buyer" -> 1.0, "member" -> 0.2, "guest" -> 0.05)
val sample = visits.sampleByKey(withReplacement = false, fractions = fractions, seed = 2024)
println("after: " + sample.countByKey().toList.sorted)
sample.filter(_._1 != "buyer").groupByKey().collect().foreach { case (k, v) => println(k + " " + v.mkString(" ")) }
