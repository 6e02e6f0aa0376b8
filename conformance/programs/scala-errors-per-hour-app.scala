package com.acme.logs

import org.apache.spark.{SparkConf, SparkContext}

case class LogLine(day: String, hour: Int, level: String, module: String, text: String)

object LogLine {
  private val Pattern = """^(\S+) (\d\d):\d\d:\d\d ([A-Z]+) (\w+) (.*)$""".r
  def parse(s: String): Option[LogLine] = s match {
    case Pattern(d, h, l, m, t) => Some(LogLine(d, h.toInt, l, m, t))
    case _ =>
      println("Rejected: " + s)
      None
  }
}

object ErrorsPerHour {
  def main(args: Array[String]) = {
    val sc = new SparkContext(new SparkConf().setAppName("Errors per hour").setMaster("local[2]"))
    val logs = sc.textFile("data/gateway.log").flatMap(LogLine.parse)
    val bad = for (l <- logs.filter(x => Set("WARN", "ERROR") contains x.level)) yield (f"${l.day} ${l.hour}%02d:00", 1)
    bad.reduceByKey(_ + _).collect().sorted.foreach { case (h, n) => println(s"$h -> $n") }
    val took = logs.flatMap(l => "\\d+(?=ms)".r.findFirstIn(l.text)).map(_.toInt)
    println("Slowest: %,d ms".format(took.max))
    sc.stop
  }
}
