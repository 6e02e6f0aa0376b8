import org.apache.spark._
import org.apache.spark.util._
object A extends App {
  val sc = new SparkContext("local[2]", "a")
  val acc = sc.longAccumulator("n"); val b = sc.broadcast(Map(1 -> "a")); val accs = Map("x" -> sc.longAccumulator)
  val stop = Set(2); val f = (x: Int) => x + stop.size; val re = "(\\d)".r
  def g(x: Int) = { acc.add(x); b.value.getOrElse(x, "?") }
  val r = sc.parallelize(1 to 4).filter(!stop(_)).map(f).map(g).cache
  println(r.collect.toList); r.foreach(_ => accs("x").add(1)); println(acc.value + " " + accs("x").sum)
  println(sc.parallelize(Seq("1")).map { case re(d) => d }.first)
  val big = (1 to 8).map(i => i -> i).toMap
  println(sc.parallelize(1 to 2).map(i => (big + (i + 10 -> 0)).size).collect.toList)
  val v: Long = acc.value; println(v / 2 + acc.value.toInt + acc.value / 2.0)
}
