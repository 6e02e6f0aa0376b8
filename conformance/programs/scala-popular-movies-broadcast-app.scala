package com.course.spark

import org.apache.spark._
import org.apache.log4j._

object PopularTitles {
  /** Load up a Map of movie IDs to movie names. */
  def loadMovieNames(sc: SparkContext): Map[Int, String] = {
    var movieNames: Map[Int, String] = Map()
    for (line <- sc.textFile("data/cinema.dat").collect()) {
      var fields = line.split("::")
      if (fields.length > 1) {
        movieNames += (fields(0).toInt -> fields(1))
      }
    }
    return movieNames
  }

  def main(args: Array[String]) {
    Logger.getLogger("org").setLevel(Level.ERROR)
    val sc = new SparkContext("local[*]", "PopularTitles")
    var nameDict = sc.broadcast(loadMovieNames(sc))
    val movieCounts = sc.textFile("data/cinema-votes.dat").map(x => (x.split("::")(1).toInt, 1)).reduceByKey((x, y) => x + y)
    val sortedMovies = movieCounts.map(x => (x._2, x._1)).sortByKey()
    sortedMovies.map(x => (nameDict.value(x._2), x._1)).collect().foreach(println)
  }
}
