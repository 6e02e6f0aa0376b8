package demo

import org.apache.spark.{SparkConf, SparkContext}
import scala.collection.mutable.ListBuffer

class FakeConnection(id: Int) {
  println(s"open connection $id")
  private var queries = 0
  def lookup(key: Int): String = { queries += 1; "user-%03d".format(key) }
  def close(): Unit = println(s"close connection $id after $queries queries")
}

object MapPartitionsDemo {
  def main(args: Array[String]): Unit = {
    val sc = new SparkContext(new SparkConf().setAppName("mp").setMaster("local[2]"))
    sc.setLogLevel("WARN")
    val users = sc.parallelize(1 to 8, 3).mapPartitionsWithIndex((i, ids) => {
      val conn = new FakeConnection(i)
      val out = new ListBuffer[String]
      ids.foreach(id => out += conn.lookup(id))
      conn.close()
      out.iterator
    })
    println(users.collect().toBuffer)
    sc.stop()
  }
}
