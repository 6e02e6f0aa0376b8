package jobs

import org.apache.spark.{SparkConf, SparkContext}

trait LocalSpark {
  def appName: String
  lazy val conf: SparkConf = new SparkConf().setMaster("local[2]").setAppName(appName)
  lazy val sc: SparkContext = new SparkContext(conf)
}

object LevelCounts extends App with LocalSpark {
  override def appName = "Level counts"

  val levels = sc.textFile("data/service-log.txt").map(_.split(" ")(2))
  println(s"${sc.appName} on ${sc.master}")
  levels.map(_ -> 1).reduceByKey(_ + _).sortByKey().collect().foreach { pair =>
    println(pair._1.padTo(6, ' ') + "#" * pair._2)
  }
  sc.stop()
}
