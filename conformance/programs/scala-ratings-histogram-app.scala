package com.course.spark

import org.apache.spark._
import org.apache.log4j._

/** Count how many of each star rating exist. */
object StarCounter {
  def main(args: Array[String]) {
    Logger.getLogger("org").setLevel(Level.ERROR)
    val sc = new SparkContext("local[*]", "StarCounter")
    val lines = sc.textFile("data/cinema-votes.dat")
    val ratings = lines.map(x => x.toString().split("::")(2))
    val results = ratings.countByValue()
    println(results)
    val sortedResults = results.toSeq.sortBy(_._1)
    sortedResults.foreach(println)
    println("Most common: " + results.maxBy(_._2))
  }
}
