case class Day(station: String, max: Option[Double], rain: Option[Double])

val days = sc.textFile("data/weather.csv").filter(!_.startsWith("station")).map { line =>
  val cols = line.split(",", -1).map(_.trim)
  Day(cols(0), cols(3).toDoubleOption, Option(cols(4)).filter(_.nonEmpty).map(_.toDouble))
}

days.filter(d => d.max.isEmpty || d.rain.isEmpty).foreach(println)
println(days.keyBy(_.station).flatMapValues(_.rain).reduceByKey(_ + _).collect().toMap)
println(days.map(_.max).takeOrdered(2).toList)
println(days.map(_.rain).collect().flatten.length)
