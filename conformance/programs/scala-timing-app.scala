package bench

import org.apache.spark.{SparkConf, SparkContext}

object Timing {
  def timed[R](block: => R): (R, Long) = {
    val start = System.currentTimeMillis()
    val result = block
    (result, System.currentTimeMillis - start)
  }

  def main(args: Array[String]): Unit = {
    val sc = new SparkContext(new SparkConf().setMaster("local[4]").setAppName("Timing"))
    val pairs = sc.parallelize(1 to 5000).map(n => (n % 3, n.toLong))
    val (reduced, first) = timed { pairs.reduceByKey(_ + _).collect().toMap }
    val (grouped, second) = timed { pairs.groupByKey().mapValues(_.sum).collect().toMap }
    println(reduced)
    println("same answer: " + (reduced == grouped))
    println("clock is sane: " + (first >= 0 && second >= 0))
    sc.stop()
  }
}
