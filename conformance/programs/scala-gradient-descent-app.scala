package ml

import org.apache.spark.sql.SparkSession
import scala.math.exp
import scala.util.Random

object LogisticSteps {
  val random = new Random(7)
  case class Sample(x: Vector[Double], y: Double)

  def dot(a: Vector[Double], b: Vector[Double]) = (a zip b).map { case (p, q) => p * q }.sum

  def sample(i: Int): Sample = {
    val y = if (i % 2 == 0) -1 else 1
    Sample(Vector.fill(2)(random.nextGaussian() + y * 0.7), y)
  }

  def main(args: Array[String]): Unit = {
    val spark = SparkSession.builder().master("local[2]").appName("LogisticSteps").getOrCreate()
    val samples = spark.sparkContext.parallelize(Array.tabulate(40)(sample).toSeq, 2)
    var w = Vector(0.0, 0.0)
    for (step <- 1 to 4) {
      val gradient = samples
        .map(s => s.x.map(_ * (1 / (1 + exp(-s.y * dot(w, s.x))) - 1) * s.y))
        .reduce((a, b) => a.lazyZip(b).map(_ + _))
      w = w.zip(gradient).map { case (wi, g) => wi - 0.05 * g }
      println(s"step $step: " + w.map("%.5f".format(_)).mkString(", "))
    }
    spark.close()
  }
}
