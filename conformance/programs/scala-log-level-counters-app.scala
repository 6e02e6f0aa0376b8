package com.acme.logs

import org.apache.spark.sql.SparkSession
import org.apache.spark.util.LongAccumulator

object LevelCounters {
  def main(args: Array[String]): Unit = {
    val spark = SparkSession.builder.appName("LevelCounters").master("local[*]").getOrCreate()
    val sc = spark.sparkContext
    val counters: Map[String, LongAccumulator] =
      Seq("INFO", "WARN", "ERROR").map(l => l -> sc.longAccumulator(l.toLowerCase)).toMap
    val other = sc.longAccumulator("other")
    val kb = sc.doubleAccumulator("kilobytes")

    sc.textFile("data/gateway.log").foreach { line =>
      kb.add(line.length / 1024.0)
      line.split(" ").lift(2).flatMap(counters.get).getOrElse(other).add(1L)
    }
    (counters.values ++ Seq(other)).foreach(a => println(s"${a.name.get}: ${a.value}"))
    println(f"${kb.value}%.3f KB in ${kb.count} lines")
    spark.stop()
  }
}
