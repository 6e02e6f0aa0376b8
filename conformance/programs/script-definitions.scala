// A script's classes and objects behave as top-level ones, unless they use its values. Scala only.
case class Reading(place: String, degrees: Int)
object Scale { def warm(reading: Reading): Boolean = reading.degrees > 15 }
class TooCold(place: String) extends Exception(place + " is too cold")
val offset = 3
case class Adjusted(degrees: Int) { def value: Int = degrees + offset }

val readings = spark.sparkContext.parallelize(List(Reading("quay", 18), Reading("moor", 4), Reading("quay", 18), Reading("town", 21)))
println(spark.sparkContext eq sc)
readings.filter(Scale.warm).distinct().collect().foreach(println)
println(readings.map(reading => Adjusted(reading.degrees).value).collect().mkString(","))
readings.foreach(reading => if (!Scale.warm(reading)) throw new TooCold(reading.place))
