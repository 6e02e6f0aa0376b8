package com.examples.spark.rdd

import org.apache.spark.sql.SparkSession

object PairWalkthrough {
  def main(args: Array[String]): Unit = {
    val spark = SparkSession.builder().appName("Pairs").master("local[1]").getOrCreate()
    spark.sparkContext.setLogLevel("ERROR")
    val rdd = spark.sparkContext.parallelize(List("Kenya India Peru", "Peru India Norway", "India Brazil Canada China"))
    val pairRDD = rdd.flatMap(_.split(" ")).map(f => (f, 1))

    println("Distinct ==>")
    pairRDD.distinct().foreach(println)
    println("Sort by Key ==>")
    pairRDD.sortByKey().foreach(println)
    println("Aggregate by Key ==> wordcount")
    val wordCount2 = pairRDD.aggregateByKey(0)((accu, v) => accu + v, (a1, a2) => a1 + a2)
    wordCount2.foreach(f => println("Key:" + f._1 + ", Value:" + f._2))
    println("collectAsMap ==>")
    pairRDD.collectAsMap().foreach(println)
    println("countByKey ==>")
    pairRDD.countByKey().foreach(println)
  }
}
