package com.bigdata.core.persist

import org.apache.spark.{SparkConf, SparkContext}

object Spark05_Checkpoint {
  def main(args: Array[String]): Unit = {
    val sc = new SparkContext(new SparkConf().setMaster("local").setAppName("Persist"))
    sc.setCheckpointDir("out/cp")

    def pairs(tag: String) = sc.makeRDD(List("Hello Scala", "Hello Spark")).flatMap(_.split(" ")).map(word => {
      println(tag + " " + word)
      (word, 1)
    })
    val a = pairs("@@@")
    a.checkpoint()
    a.reduceByKey(_ + _).collect().foreach(println)
    println("**************************************")
    val b = pairs("###")
    b.cache()
    b.checkpoint()
    b.reduceByKey(_ + _).collect().foreach(println)
    b.groupByKey().collect().foreach(println)
    sc.stop()
  }
}
