package com.examples.spark.rdd

import org.apache.spark.sql.SparkSession

object ActionsCatalogue extends App {
  val spark = SparkSession.builder().appName("ActionsCatalogue").master("local").getOrCreate()
  spark.sparkContext.setLogLevel("ERROR")

  val inputRDD = spark.sparkContext.parallelize(List(("Z", 1), ("A", 20), ("B", 30), ("C", 40), ("B", 30), ("B", 60)))
  val listRdd = spark.sparkContext.parallelize(List(1, 2, 3, 4, 5, 3, 2))

  def param0 = (accu: Int, v: Int) => accu + v
  def param1 = (accu1: Int, accu2: Int) => accu1 + accu2
  println("aggregate : " + listRdd.aggregate(0)(param0, param1))
  println("treeAggregate : " + listRdd.treeAggregate(0)(param0, param1))
  println("fold : " + inputRDD.fold(("Total", 0)) { (acc: (String, Int), v: (String, Int)) => ("Total", acc._2 + v._2) })
  println("treeReduce : " + listRdd.treeReduce(_ + _))
  println("countByValue : " + listRdd.countByValue())
  println("countByKey : " + inputRDD.countByKey())
  println("collectAsMap : " + inputRDD.collectAsMap())
  println("top : " + inputRDD.top(2).mkString(","))
  println("min : " + inputRDD.min())
  println("isEmpty : " + listRdd.isEmpty())
}
