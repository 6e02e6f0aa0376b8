package pipeline

import org.apache.spark.rdd.RDD
import org.apache.spark.sql.SparkSession

trait SparkSessionWrapper {
  lazy val spark: SparkSession = SparkSession.builder().master("local[2]").appName("etl").getOrCreate()
  lazy val sc = spark.sparkContext
}

object Steps {
  val clean: RDD[String] => RDD[String] = _.map(_.trim).filter(_.nonEmpty)
  def parse(sep: Char)(in: RDD[String]): RDD[(String, Int)] =
    in.map(_.span(_ != sep)).flatMap { case (k, v) => v.drop(1).toIntOption.map(k -> _) }
  def total(in: RDD[(String, Int)]) = in.reduceByKey(_ + _)
}

object Main extends SparkSessionWrapper {
  import Steps._

  def main(args: Array[String]): Unit = {
    val job = clean andThen parse('=') andThen total
    val out = job(sc.parallelize(Vector(" a=1", "b=22 ", "", "a=x", "c", "a=40")))
    println(out.collect().toList.sorted)
    println(out.toDebugString)
    spark.stop()
  }
}
