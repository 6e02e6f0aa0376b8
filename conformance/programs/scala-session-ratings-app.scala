package com.example.films

import org.apache.log4j._
import org.apache.spark.rdd.RDD
import org.apache.spark.sql.SparkSession

object BestFilms {
  final case class Rating(user: Int, film: Int, stars: Double)

  private val MinimumVotes = 3

  def parseRating(line: String): Rating = {
    val fields = line.split("\t")
    Rating(fields(0).toInt, fields(1).toInt, fields(2).toDouble)
  }

  def main(args: Array[String]): Unit = {
    Logger.getLogger("org.apache.spark").setLevel(Level.OFF)
    val spark: SparkSession = SparkSession
      .builder()
      .master("local[*]")
      .appName("BestFilms")
      .config("spark.ui.enabled", "false")
      .getOrCreate()
    val sc = spark.sparkContext

    val ratings: RDD[Rating] = sc.textFile("data/ratings.tsv").map(parseRating)
    val titles: RDD[(Int, String)] = sc.textFile("data/films.txt").map(_.split("::")).map(f => (f(0).toInt, f(1)))
    val means = ratings.map(r => (r.film, r.stars)).groupByKey().filter(_._2.size >= MinimumVotes).mapValues(s => s.sum / s.size)
    titles.join(means).values.sortBy(_._2, false, 1).foreach(println)
    spark.stop()
  }
}
