package pitfalls

import org.apache.spark.rdd.RDD
import org.apache.spark.{SparkConf, SparkContext}

class Scaler(val factor: Int) {
  def good(rdd: RDD[Int]): RDD[Int] = {
    val f = this.factor
    rdd.map(_ * f)
  }
  // factor means this.factor, so the whole Scaler is shipped
  def bad(rdd: RDD[Int]): RDD[Int] = rdd.map(_ * factor)
}

object ScalerApp {
  def main(args: Array[String]): Unit = {
    val sc = new SparkContext(new SparkConf().setAppName("Scaler").setMaster("local[2]"))
    val numbers = sc.parallelize(List(1, 2, 3))
    val scaler = new Scaler(10)
    println(scaler.good(numbers).collect().toList)
    println(scaler.bad(numbers).collect().toList)
    sc.stop()
  }
}
