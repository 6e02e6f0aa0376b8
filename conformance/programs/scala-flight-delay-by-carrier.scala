import scala.util.Try

case class Flight(date: String, carrier: String, origin: String, dest: String, delay: Option[Int], distance: Int) {
  def route = s"$origin->$dest"
  def isLate: Boolean = delay.exists(_ > 15)
}

val flights = sc.textFile("data/flight-delays.csv")
  .filter(l => !l.startsWith("date"))
  .map(_.split(",").map(_.trim))
  .map(p => Flight(p(0), p(1), p(2), p(3), Try(p(4).toInt).toOption, p(5).toInt))

println("Cancelled:")
flights.filter(_.delay.isEmpty).foreach(println)

val late = flights.map(f => (f.carrier, (if (f.isLate) 1 else 0, 1)))
  .reduceByKey { (a, b) => (a._1 + b._1, a._2 + b._2) }
for ((carrier, (l, n)) <- late.sortByKey().collect())
  println(f"$carrier%s: $l%d of $n%d late (${100.0 * l / n}%.1f%%)")
println(flights.flatMap(f => f.delay.map(d => (d, f.route))).max())
