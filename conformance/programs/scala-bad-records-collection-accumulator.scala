import scala.jdk.CollectionConverters._

val bad = sc.collectionAccumulator[String]("bad records")
val delays = sc.textFile("data/flight-delays.csv").flatMap { line =>
  try {
    Some(line.split(",")(4).toInt)
  } catch {
    case _: NumberFormatException =>
      bad.add(line.take(13))
      None
  }
}
println("total delay " + delays.reduce(_ + _))
println(bad.value)
println(bad.value.size() + " rejected")
bad.value.asScala.sorted.foreach(l => println(" - " + l))
