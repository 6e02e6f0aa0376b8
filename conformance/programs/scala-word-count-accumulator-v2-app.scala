package com.bigdata.core.acc

import org.apache.spark.util.AccumulatorV2
import org.apache.spark.{SparkConf, SparkContext}
import scala.collection.mutable

object Spark04_AccWordCount {
  def main(args: Array[String]): Unit = {
    val sc = new SparkContext(new SparkConf().setMaster("local").setAppName("Acc"))
    val rdd = sc.makeRDD(List("hello", "spark", "hello", "scala", "spark", "hello"), 2)
    val wcAcc = new MyAccumulator()
    sc.register(wcAcc, "wordCountAcc")
    rdd.foreach(word => { wcAcc.add(word) })
    println(wcAcc.value)
    sc.stop()
  }

  class MyAccumulator extends AccumulatorV2[String, mutable.Map[String, Long]] {
    private var wcMap = mutable.Map[String, Long]()
    override def isZero: Boolean = wcMap.isEmpty
    override def copy(): AccumulatorV2[String, mutable.Map[String, Long]] = new MyAccumulator()
    override def reset(): Unit = wcMap.clear()
    override def add(word: String): Unit = {
      val newCnt = wcMap.getOrElse(word, 0L) + 1
      wcMap.update(word, newCnt)
    }
    override def merge(other: AccumulatorV2[String, mutable.Map[String, Long]]): Unit = {
      other.value.foreach {
        case (word, count) => wcMap(word) = wcMap.getOrElse(word, 0L) + count
      }
    }
    override def value: mutable.Map[String, Long] = wcMap
  }
}
