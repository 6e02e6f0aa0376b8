package tickets

import org.apache.spark.{SparkConf, SparkContext}

object Priority extends Enumeration {
  type Priority = Value
  val Low, Normal, Urgent = Value
}

object Triage extends App {
  val conf = new SparkConf().setAppName("Triage").setMaster("local[2]")
  val sc = new SparkContext(conf)

  val tickets = sc.parallelize(Seq("Urgent", "Low", "Low", "Normal", "Urgent", "Low"))
  val counts = tickets.map(name => (Priority.withName(name).id, 1)).reduceByKey(_ + _).sortByKey()
  for ((id, n) <- counts.collect()) println(s"${Priority(id)}: $n")
  println(Priority.values.toList)
  sc.stop()
}
