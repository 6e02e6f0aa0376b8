package com.examples.spark.rdd

import org.apache.spark.sql.SparkSession

object CreateEmpty extends App {
  val spark: SparkSession = SparkSession.builder()
    .master("local[3]")
    .appName("CreateEmpty")
    .getOrCreate()

  val rddString = spark.sparkContext.emptyRDD[String]
  println(rddString)
  println("Num of Partitions: " + rddString.getNumPartitions)

  val rdd2 = spark.sparkContext.parallelize(Seq.empty[String])
  println(rdd2)
  println("Num of Partitions: " + rdd2.getNumPartitions)

  type pairRDD = (String, Int)
  var resultRDD = spark.sparkContext.emptyRDD[pairRDD]
  println(resultRDD.isEmpty)
  for (i <- 1 to 3) resultRDD = resultRDD.union(spark.sparkContext.parallelize(Seq(("k" + i, i)), 1))
  println(resultRDD.isEmpty + " " + resultRDD.collect().toList)
}
