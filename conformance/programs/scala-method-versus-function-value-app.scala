import org.apache.spark.{SparkConf, SparkContext, SparkException}

object Helpers {
  def addOne(a: Int) = a + 1
}

class Job(sc: SparkContext) {
  val rdd = sc.parallelize(List(1, 2, 3))
  def asMethod(a: Int) = a + 1
  val asFunction = (a: Int) => a + 1

  def viaMethod() = rdd.map(asMethod).collect()
  def viaFunction() = rdd.map(asFunction).collect()
  def viaObject() = rdd.map(Helpers.addOne).collect()
}

object WhatGetsSerialized {
  def attempt(name: String)(body: => Array[Int]): Unit =
    try println(s"$name: ${body.mkString(",")}")
    catch { case e: SparkException => println(s"$name: ${e.getMessage}") }

  def main(args: Array[String]): Unit = {
    val job = new Job(new SparkContext(new SparkConf().setMaster("local[2]").setAppName("ser")))
    attempt("method")(job.viaMethod())
    attempt("function value")(job.viaFunction())
    attempt("object method")(job.viaObject())
  }
}
