package graph

import org.apache.spark.{SparkConf, SparkContext}

object RoadDistances extends App {
  val conf = new SparkConf().setAppName("roads").setMaster("local[2]")
  val sc = new SparkContext(conf)
  sc.setCheckpointDir("out/roads")

  val roads = sc.parallelize(Seq(("A", ("B", 4.0)), ("A", ("C", 1.5)), ("C", ("B", 2.0)), ("B", ("D", 5.0)), ("E", ("A", 1.0)))).cache()
  var dist = sc.parallelize("ABCDE".map(c => c.toString -> (if (c == 'A') 0.0 else Double.PositiveInfinity)))

  (1 to 3) foreach { round =>
    val offers = roads.join(dist).map { case (_, ((to, km), d)) => (to, d + km) }
    dist = (dist ++ offers).reduceByKey(math.min(_, _), 2).cache()
    if (round == 2) dist.checkpoint()
    println(s"round $round reached ${dist.filter(!_._2.isInfinity).count()} checkpointed=${dist.isCheckpointed}")
  }
  dist.collect().sorted.foreach(println)
  sc.stop()
}
