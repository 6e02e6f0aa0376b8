import org.apache.spark.sql.SparkSession
import scala.util.Random

object EstimatePi {
  def main(args: Array[String]): Unit = {
    val spark = SparkSession.builder.appName("Estimate Pi").master("local[2]").getOrCreate()
    val slices = 4
    val n = 5000 * slices
    val inside = spark.sparkContext.parallelize(1 to n, slices).mapPartitionsWithIndex { (index, darts) =>
      val random = new Random(42 + index)
      darts.map { _ =>
        val x = random.nextDouble() * 2 - 1
        val y = random.nextDouble() * 2 - 1
        if (x * x + y * y <= 1) 1 else 0
      }
    }.reduce(_ + _)
    println(s"Our estimate is ${4.0 * inside / n}")
    println(f"Off by ${math.abs(math.Pi - 4.0 * inside / n)}%.5f")
    spark.stop()
  }
}
