package org.learn.movies

import org.apache.spark.{SparkConf, SparkContext}

object BestRated {
  private val MinVotes = 2
  private final val Sep = "::"

  def main(args: Array[String]): Unit = {
    val dataPath = if (args.length > 0) args(0) else "data/cinema-votes.dat"
    val conf = new SparkConf().setMaster("local[2]").setAppName(getClass.getSimpleName)
    val sc = new SparkContext(conf)
    try {
      val titles = sc.textFile("data/cinema.dat").map(_.split(Sep)).map(x => (x(0), x(1)))
      val scores = sc.textFile(dataPath).map(_.split(Sep))
        .map(x => (x(1), (x(2).toDouble, 1)))
        .reduceByKey((x, y) => (x._1 + y._1, x._2 + y._2))
        .filter(_._2._2 >= MinVotes)
        .map(x => (x._1, x._2._1 / x._2._2))
      scores.join(titles).map(_._2).sortByKey(false).take(10)
        .foreach(r => println("%-22s %5.3f".format(r._2, r._1)))
    } finally {
      sc.stop()
    }
  }
}
