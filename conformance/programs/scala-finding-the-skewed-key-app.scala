package tuning

import org.apache.spark.{SparkConf, SparkContext}

object SkewDiagnosis {
  def main(args: Array[String]): Unit = {
    val conf = new SparkConf().setAppName("skew").setMaster("local[2]").set("spark.default.parallelism", "4")
    val sc = new SparkContext(conf)
    val events = sc.parallelize(1 to 2000).map(i => (if (i % 5 != 0) "hot" else "k" + i % 35, i))

    val sampled = events.sample(false, 0.1, 3L).countByKey()
    val (hotKey, seen) = sampled.toSeq.sortWith(_._2 > _._2).head
    println(s"suspect: $hotKey ($seen of ${sampled.values.sum})")

    val sizes = events.groupByKey().mapPartitionsWithIndex((i, it) => Iterator(i -> it.map(_._2.size).sum)).collect()
    sizes.foreach { case (i, n) => println(s"partition $i has $n records") }
    println("default parallelism " + sc.defaultParallelism)
    sc.stop()
  }
}
