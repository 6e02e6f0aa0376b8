import org.apache.spark._

object LeastSquares extends App {
  case class Sums(n: Long, x: Double, y: Double, xx: Double, xy: Double, yy: Double) {
    def +(o: Sums) = Sums(n + o.n, x + o.x, y + o.y, xx + o.xx, xy + o.xy, yy + o.yy)
  }

  val conf = new SparkConf(true).setMaster("local[2]").setAppName("ols")
  val sc = new SparkContext(conf)

  val xs = Array.tabulate(8)(i => i + 1.0)
  val ys = Array(2.1, 3.9, 6.2, 7.8, 10.1, 12.2, 13.8, 16.1)
  val s = sc.parallelize(xs zip ys).map { case (x, y) => Sums(1, x, y, x * x, x * y, y * y) }.reduce(_ + _)
  println(s)

  val slope = (s.n * s.xy - s.x * s.y) / (s.n * s.xx - s.x * s.x)
  val intercept = (s.y - slope * s.x) / s.n
  val r = (s.n * s.xy - s.x * s.y) / Math.sqrt((s.n * s.xx - s.x * s.x) * (s.n * s.yy - s.y * s.y))
  println(f"y = $slope%.4f x $intercept%+.4f")
  println("r = " + Math.round(r * 10000) / 10000.0)
  sc.stop()
}
