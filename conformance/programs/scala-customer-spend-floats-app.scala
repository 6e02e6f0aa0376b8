import org.apache.log4j.{Level, Logger}
import org.apache.spark.SparkContext

object SpendPerCustomer {
  def extract(line: String) = {
    val f = line.split(",")
    (f(0).toInt, f(2).toFloat)
  }

  def main(args: Array[String]): Unit = {
    Logger.getLogger("org").setLevel(Level.OFF)
    Logger.getLogger("akka").setLevel(Level.OFF)
    val sc = new SparkContext("local[2]", "SpendPerCustomer")
    val totals = sc.textFile("data/card-spend.csv").map(extract).reduceByKey((x, y) => x + y)
    val flipped = totals.map(x => (x._2, x._1)).sortByKey()
    for (result <- flipped.collect()) {
      val amount = result._1
      val formatted = f"$amount%.2f USD"
      println(s"customer ${result._2} spent $formatted (raw $amount)")
    }
  }
}
