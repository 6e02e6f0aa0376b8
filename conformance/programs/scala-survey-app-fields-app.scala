import org.apache.spark._
class Helper { def f(x: Int) = x + 1 }
object A extends App {
  val sc = new SparkContext("local[2]", "a")
  val h = new Helper
  println(sc.parallelize(1 to 3).map(x => h.f(x)).collect.toList)
  var k = 1
  val r = sc.parallelize(1 to 3).map(_ * k)
  k = 10
  println(r.collect.toList)
  println(late); val late = 5
}
