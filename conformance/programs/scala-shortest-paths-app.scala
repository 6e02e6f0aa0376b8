package graphs

import org.apache.spark.{SparkConf, SparkContext}

object Hops {
  final val Unreached = Int.MaxValue

  def main(args: Array[String]): Unit = {
    val sc = new SparkContext(new SparkConf().setMaster("local[2]").setAppName("Hops"))
    val edges = sc.textFile("data/links.txt").filter(_.head != '#').map(_.split(" ")).map(e => (e(0), e(1)))
    var hops = edges.keys.distinct().map(node => (node, if (node == "e") 0 else Unreached))
    var done = false
    while (!done) {
      val reached = hops.filter(_._2 != Unreached).join(edges).map { case (_, (d, next)) => (next, d + 1) }
      hops = (hops ++ reached).reduceByKey(_ min _, 2)
      val left = hops.values.filter(_ == Unreached).count()
      println(s"unreached: $left")
      done = left == 0
    }
    println(hops.collect().sorted.toList)
    sc.stop()
  }
}
