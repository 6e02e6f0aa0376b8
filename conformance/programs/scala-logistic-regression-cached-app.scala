import org.apache.spark.{SparkConf, SparkContext}
import scala.math.exp

object TinyLogistic {
  case class DataPoint(x: Vector[Double], y: Double)
  val ITERATIONS = 6
  val rand = new java.util.Random(42)

  def dot(a: Seq[Double], b: Seq[Double]) = a.zip(b).map(p => p._1 * p._2).sum
  def generate(n: Int) = Array.tabulate(n) { i =>
    val y = if (i % 2 == 0) -1 else 1
    DataPoint(Vector.fill(2)(rand.nextGaussian + y * 0.7), y)
  }

  def main(args: Array[String]): Unit = {
    val sc = new SparkContext(new SparkConf().setAppName("lr").setMaster("local[2]"))
    val points = sc.parallelize(generate(40).toSeq, 2).cache()
    var w = Vector(0.0, 0.0)
    for (i <- 1 to ITERATIONS) {
      val bw = sc.broadcast(w)
      val gradient = points.map { p =>
        p.x.map(_ * (1 / (1 + exp(-p.y * dot(bw.value, p.x))) - 1) * p.y)
      }.reduce((a, b) => a.zip(b).map { case (u, v) => u + v })
      w = w.zip(gradient).map { case (wi, g) => wi - 0.05 * g }
      bw.destroy()
      println(s"iteration $i: " + w.map("%.5f".format(_)).mkString(", "))
    }
    sc.stop()
  }
}
