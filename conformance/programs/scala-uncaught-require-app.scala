import org.apache.spark.{SparkConf, SparkContext}

case class Percentage(value: Int) {
  require(value >= 0 && value <= 100, s"$value is not a percentage")
}

object Percentages {
  def main(args: Array[String]): Unit = {
    val sc = new SparkContext(new SparkConf().setMaster("local[2]").setAppName("Percentages"))
    try {
      val doubled = sc.parallelize(List(10, 45, 70)).map(_ * 2).collect()
      doubled.foreach(n => println(Percentage(n)))
    } finally {
      println("stopping")
      sc.stop()
    }
  }
}
