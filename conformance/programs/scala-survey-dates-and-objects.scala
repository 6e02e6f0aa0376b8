object Fmt { val f = java.time.format.DateTimeFormatter.ofPattern("dd/MMM/yyyy:HH:mm:ss"); val r = new scala.util.Random }
println(java.time.LocalDateTime.parse("01/Jul/1995:00:00:00", Fmt.f))
println(sc.parallelize(Seq("03/Feb/2020:10:11:12")).map(s => java.time.LocalDateTime.parse(s, Fmt.f)).map(d => (d, d.hashCode, d.toLocalDate.plusMonths(1), d.getDayOfYear)).collect.toList)
println(sc.parallelize(1 to 2, 2).map(_ => Fmt.r.nextLong).distinct.count)
for (s <- List("2023-02-30", "2023-13-01", "x", "2023-1-01", "2023-02-29", "2023-01-01x")) println(scala.util.Try(java.time.LocalDate.parse(s)))
class K(val i: Int) extends Serializable
println(sc.parallelize(Seq(new K(1), new K(1))).distinct.count)
object Color extends Enumeration { val R, G = Value }
sealed trait S; case object X extends S; case object Y extends S
println(sc.parallelize(Seq(Color.R, Color.G, Color.R)).countByValue + " " + sc.parallelize(Seq[S](X, Y, X)).map { case X => 1; case Y => 2 }.sum)
println(sc.parallelize(Seq(BigDecimal(1), BigDecimal(2))).sum + " " + sc.parallelize(1L to 5L, 2).glom.map(_.toList).collect.toList)
