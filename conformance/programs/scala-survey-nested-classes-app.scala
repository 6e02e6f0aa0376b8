import org.apache.spark._
object Outer {
  case class Row2(a: Int)
  object Inner { val k = 2; def f(r: Row2) = r.a * k }
  class Proc(val m: Int) extends Serializable { case class Out(v: Int); def run(sc: SparkContext) = sc.parallelize(1 to 2).map(i => Out(i * m)).collect.toList }
  var factor = 1
  def main(args: Array[String]): Unit = {
    val sc = new SparkContext(new SparkConf().setMaster("local[2]").setAppName("o"))
    factor = 5
    println(sc.parallelize(Seq(Row2(1))).map(Inner.f).map(_ * factor).first)
    println(new Proc(3).run(sc))
  }
}
