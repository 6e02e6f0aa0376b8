package com.example.wordcount

import org.apache.log4j.{Level, Logger}
import org.apache.spark.{SparkConf, SparkContext}

/** Counts the words of a text file. */
object WordCount {
  def main(args: Array[String]): Unit = {
    Logger.getLogger("org").setLevel(Level.ERROR)
    val conf = new SparkConf().setAppName("WordCount").setMaster("local[*]")
    val sc = new SparkContext(conf)

    val path = if (args.length > 0) args(0) else "data/harbour.txt"
    val counts = sc.textFile(path).flatMap(_.split(" ")).map((_, 1)).reduceByKey(_ + _)
    val swapped = counts.map(_.swap).sortByKey(false)
    for (result <- swapped.take(8)) {
      val count = result._1
      val word = result._2
      println(s"$word: $count")
    }
    sc.stop()
  }
}
