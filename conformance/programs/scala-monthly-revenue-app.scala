package com.example.shop

import org.apache.log4j.{Level, LogManager}
import org.apache.spark.{SparkConf, SparkContext}

object Parser {
  val Date = raw"(\d{4})-(\d{2})-(\d{2})".r
  def month(date: String): Int = date match { case Date(_, m, _) => m.toInt }
}

object MonthlyRevenue {
  private val names = Array("Jan", "Feb", "Mar")

  def main(args: Array[String]): Unit = {
    LogManager.getRootLogger.setLevel(Level.ERROR)
    val sc = SparkContext.getOrCreate(new SparkConf().setMaster("local[2]").setAppName("Revenue"))
    import Parser._
    val revenue = sc.textFile("data/orders.csv")
      .map(_.split(","))
      .map { case Array(_, date, _, _, _, quantity, price) => month(date) -> quantity.toInt * price.toDouble }
      .reduceByKey(_ + _)
      .sortByKey()
      .collect()
    val running = revenue.map(_._2).scanLeft(0.0)(_ + _).tail
    for (((m, amount), soFar) <- revenue zip running) println(s"${names(m - 1)}\t$amount\t${math.round(soFar)}")
    sc.stop()
  }
}
