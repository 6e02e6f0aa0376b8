package checks

import org.apache.spark.{SparkConf, SparkContext}

object RowCheck extends App {
  val sc = new SparkContext(new SparkConf().setMaster("local[2]").setAppName("RowCheck"))
  val widths = sc.textFile("data/weather.csv").map(_.split(",").length).distinct().collect().sorted
  sc.stop()

  println(s"row widths: ${widths.mkString(", ")}")
  assert(widths.length == 1, "rows differ in width")
  println("all rows agree")
}
