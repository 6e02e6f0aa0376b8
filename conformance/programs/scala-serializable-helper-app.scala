package closures

import org.apache.spark.rdd.RDD
import org.apache.spark.{SparkConf, SparkContext}

class Finder(val term: String) extends java.io.Serializable {
  def hit(line: String): Boolean = line.contains(term)
  def byMethod(rdd: RDD[String]): RDD[String] = rdd.filter(hit)
  def byField(rdd: RDD[String]): RDD[Int] = rdd.map(_.indexOf(term))
}

class PlainFinder(val term: String) {
  def byLocalCopy(rdd: RDD[String]): RDD[String] = {
    val term_ = this.term
    rdd.filter(_.contains(term_))
  }
}

object Finders {
  def main(args: Array[String]): Unit = {
    val sc = new SparkContext(new SparkConf().setMaster("local[2]").setAppName("Finders"))
    val lines = sc.textFile("data/harbour.txt")
    println(new Finder("ferry").byMethod(lines).count())
    println(new Finder("the").byField(lines).collect().toList)
    new PlainFinder("bell").byLocalCopy(lines).foreach(println)
    sc.stop()
  }
}
