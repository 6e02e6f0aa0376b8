package com.company.metrics

import org.apache.spark.sql.SparkSession

final case class Agg(min: Int = Int.MaxValue, max: Int = Int.MinValue, sum: Long = 0, count: Int = 0) {
  def add(v: Int): Agg = Agg(min min v, max max v, sum + v, count + 1)
  def merge(o: Agg): Agg = Agg(math.min(min, o.min), math.max(max, o.max), sum + o.sum, count + o.count)
  def avg: Double = if (count == 0) 0 else sum.toDouble / count
}

object FriendsPerCity {
  def main(args: Array[String]): Unit = {
    val spark = SparkSession.builder().appName(this.getClass.getName).master("local[2]").getOrCreate()
    val rows = spark.sparkContext.textFile("data/members.csv").map(_.split(",")).filter(_(0) != "id")
    val byCity = rows.map(r => r(3) -> r(4).toInt).aggregateByKey(Agg(), 3)(_ add _, _ merge _)
    byCity.collect().foreach { case (city, a) => println(s"$city\t$a\t${a.avg}") }
    println(byCity.values.fold(Agg())(_ merge _))
    println(Agg())
    spark.stop()
  }
}
