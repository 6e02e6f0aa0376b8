package weather

import org.apache.spark.SparkContext

object HottestDay extends App {
  val sc = new SparkContext("local[2]", "HottestDay")
  sc.setLogLevel("WARN")

  def toFahrenheit(celsius: Float): Float = celsius * (9.0f / 5.0f) + 32.0f

  val readings = sc.textFile("data/weather.csv")
    .filter(line => !line.startsWith("station") && !line.contains("NA"))
    .map(_.split(","))
    .map(fields => (fields(0), toFahrenheit(fields(3).toFloat)))

  for ((station, peak) <- readings.reduceByKey(math.max).collect().sorted) {
    println(f"$station peaked at $peak%.2f F ($peak)")
  }
  sc.stop()
}
