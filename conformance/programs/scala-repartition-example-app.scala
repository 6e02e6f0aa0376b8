package com.examples.spark.rdd

import org.apache.spark.rdd.RDD
import org.apache.spark.sql.SparkSession

object RepartitionExample extends App {

  val spark: SparkSession = SparkSession.builder()
    .master("local[5]")
    .appName("RepartitionExample")
    .getOrCreate()
  spark.sparkContext.setLogLevel("ERROR")

  val rdd = spark.sparkContext.parallelize(Range(0, 20))
  println("From local[5] : " + rdd.partitions.size)

  val rdd1: RDD[Int] = spark.sparkContext.parallelize(Range(0, 25), 6)
  println("parallelize : " + rdd1.partitions.size)

  def show(r: RDD[Int]): Unit =
    r.glom().collect().zipWithIndex.foreach { case (p, i) => println(s"Partition ${i + 1} : ${p.mkString(" ")}") }

  val rdd2 = rdd1.repartition(4)
  println("Repartition size : " + rdd2.partitions.size)
  show(rdd2)
  val rdd3 = rdd1.coalesce(4)
  println("Coalesce size : " + rdd3.partitions.size)
  show(rdd3)
}
