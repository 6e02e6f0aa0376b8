package com.book.passing

import org.apache.spark.SparkContext
import org.apache.spark.rdd.RDD

class Finder(val query: String) extends java.io.Serializable {
  def isMatch(s: String): Boolean = s.contains(query)
  def byMethod(rdd: RDD[String]): RDD[String] = rdd.filter(isMatch)
  def byField(rdd: RDD[String]): RDD[String] = rdd.filter(x => x.indexOf(query) > 10)
  def byLocalCopy(rdd: RDD[String]): RDD[Int] = {
    val query_ = this.query
    rdd.map(x => x.sliding(query_.length).count(_ == query_))
  }
}

object PassingFunctions {
  def main(args: Array[String]) {
    val query = args.headOption.getOrElse("keeper")
    val sc = new SparkContext("local", "PassingFunctions")
    val input = sc.textFile("data/lighthouse.txt")
    val finder = new Finder(query)
    println(finder.byMethod(input).count())
    finder.byField(input).collect().foreach(l => println(l.take(30) + "..."))
    println(finder.byLocalCopy(input).collect().mkString(" "))
  }
}
