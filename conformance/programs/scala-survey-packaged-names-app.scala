package com.example.spark
import org.apache.spark._
import org.apache.spark.SparkContext._
import org.apache.log4j._
import com.example.spark.Util._
class BadRow(m: String) extends Exception(m)
case class Rec(a: Int)
object Util { def twice(x: Int) = x * 2; class In; case class K(i: Int) }
object Main {
  val log = Logger.getLogger(getClass.getName)
  def main(args: Array[String]) {
    Logger.getLogger("org").setLevel(Level.ERROR)
    val conf = new SparkConf().setAppName("x").setMaster("local[*]").set("spark.serializer", "org.apache.spark.serializer.JavaSerializer")
    val sc = new SparkContext(conf);
    println(new BadRow("x")); println(Rec(1).getClass.getName); println(K(1).getClass); println(getClass.getName)
    case class L(x: Int); println(L(1).getClass.getName)
    println(sc.parallelize(1 to 3).map(twice).sum)
    try (Rec(1): Any) match { case 1 => } catch { case e: MatchError => println(e.getMessage) }
    val path = if (args.length > 0) args(0) else "x"
    val in = new In
    try sc.parallelize(1 to 2).map(x => in.hashCode).count catch { case e: SparkException => println(e.getMessage); println(e.getCause.getMessage.split("\n")(0)) }
    try sc.parallelize(1 to 2, 1).map(x => throw new BadRow("b")).count catch { case e: SparkException => println(e.getCause); println(e.getCause.isInstanceOf[BadRow]) }
  }
}
