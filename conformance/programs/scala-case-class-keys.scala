case class Route(from: String, to: String)

val flights = sc.parallelize(Seq(
  (Route("LIS", "DUB"), 120), (Route("DUB", "OSL"), 80), (Route("LIS", "DUB"), 95),
  (Route("OSL", "LIS"), 60), (Route("DUB", "LIS"), 101), (Route("DUB", "OSL"), 33)), 3)

val passengers = flights.reduceByKey(_ + _)
passengers.glom().collect().foreach(part => println(part.toList))
println(Route("LIS", "DUB").hashCode)
println(Route("A", "B") == Route("A", "B"))
println(Route("A", "B") eq Route("A", "B"))
println(flights.keys.collect().toSet)
println(flights.keys.first().productIterator.mkString("-"))
