package com.company.jobs

import org.apache.spark.{SparkConf, SparkContext}

case class Config(minAge: Int = 30, cities: Seq[String] = Seq("Pune", "Taipei"))

class MemberJob(@transient private val sc: SparkContext, config: Config) extends Serializable {
  private def wanted(f: Array[String]): Boolean =
    f(2).forall(_.isDigit) && f(2).toInt >= config.minAge && config.cities.contains(f(3))

  def run(path: String): Seq[String] =
    sc.textFile(path).map(_.split(",")).filter(wanted).map(f => s"${f(1)}@${f(3)}").collect().toSeq
}

object MemberJob {
  def main(args: Array[String]): Unit = {
    val sc = new SparkContext(new SparkConf().setAppName("MemberJob").setMaster("local[2]"))
    for (c <- List(Config(), Config(minAge = 18, cities = List("Lagos"))))
      println(c + " -> " + new MemberJob(sc, c).run("data/members.csv"))
    sc.stop()
  }
}
