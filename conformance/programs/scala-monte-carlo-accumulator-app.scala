import org.apache.spark.sql.SparkSession
import scala.util.Random

object Darts {
  def main(args: Array[String]): Unit = {
    val spark = SparkSession.builder.appName("Darts").master("local[2]").getOrCreate()
    val slices = 4
    val n = math.min(5000L * slices, Int.MaxValue).toInt
    val inside = spark.sparkContext.longAccumulator("inside")
    spark.sparkContext.parallelize(1 to n, slices).mapPartitionsWithIndex { (idx, it) =>
      val rnd = new Random(idx)
      it.map(_ => (rnd.nextDouble() * 2 - 1, rnd.nextDouble() * 2 - 1))
    }.foreach { case (x, y) => if (x * x + y * y <= 1) inside.add(1) }
    println(s"Pi is roughly ${4.0 * inside.value / n}")
    println("error %.2e".format((4.0 * inside.sum / n - math.Pi).abs))
    spark.stop()
  }
}
