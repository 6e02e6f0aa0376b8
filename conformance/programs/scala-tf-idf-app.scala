package text

import org.apache.spark.sql.SparkSession
import scala.math.{log, log10}

object TfIdf extends App {
  val spark = SparkSession.builder.master("local[2]").appName("TfIdf").getOrCreate
  spark.sparkContext.setLogLevel("ERROR")

  val docs = spark.sparkContext.parallelize(Seq(1 -> "tea with milk", 2 -> "tea tea and cake", 3 -> "milk and honey cake"))
  val total = docs.count().toDouble
  val tf = docs.flatMapValues(_.split(" ")).map((_, 1)).reduceByKey(_ + _).map { case ((doc, term), n) => (term, (doc, n)) }
  val idf = tf.mapValues(_ => 1).reduceByKey(_ + _).mapValues(df => log(total / df))

  tf.join(idf)
    .map { case (term, ((doc, n), weight)) => (doc, term, n * weight) }
    .sortBy(t => (t._1, t._2))
    .collect()
    .foreach { case (doc, term, score) => println(f"$doc $term%-6s $score%.4f") }
  println(log10(1000))
  spark.stop()
}
