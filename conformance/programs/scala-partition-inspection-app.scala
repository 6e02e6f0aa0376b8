package com.example.partitions

import org.apache.spark.{HashPartitioner, SparkConf, SparkContext}
import org.apache.spark.rdd.RDD
import scala.reflect.ClassTag

object Inspect {
  def show[T: ClassTag](title: String, rdd: RDD[T]): Unit = {
    println(s"$title (RDD ${rdd.id}, ${rdd.partitions.length} partitions)")
    rdd.glom().collect().zipWithIndex.foreach { case (part, i) => println(s"  $i: ${part.mkString(" ")}") }
  }

  def main(args: Array[String]): Unit = {
    val sc = new SparkContext(new SparkConf().setMaster("local[3]").setAppName("Inspect"))
    val letters = sc.parallelize('a' to 'j')
    show("start", letters)
    show("coalesced", letters.coalesce(2))
    show("repartitioned", letters.repartition(4))
    show("hashed", letters.map(c => (c, c.toInt)).partitionBy(new HashPartitioner(2)))
    sc.stop()
  }
}
