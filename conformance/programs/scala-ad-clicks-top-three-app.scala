package com.bigdata.core.req

import org.apache.spark.rdd.RDD
import org.apache.spark.{SparkConf, SparkContext}

object Spark05_AdClicks {
  def main(args: Array[String]): Unit = {
    // TODO 准备环境
    val sparkConf = new SparkConf().setMaster("local[*]").setAppName("Operator")
    val sc = new SparkContext(sparkConf)

    val dataRDD = sc.makeRDD(List("河北 A", "河北 B", "广东 A", "河北 A", "广东 C", "广东 C", "四川 B", "河北 D", "广东 B", "河北 B", "河北 A"))
    // ((省份, 广告), 1)
    val mapRDD: RDD[((String, String), Int)] = dataRDD.map(
      line => {
        val datas = line.split(" ")
        ((datas(0), datas(1)), 1)
      }
    )
    val groupRDD: RDD[(String, Iterable[(String, Int)])] = mapRDD.reduceByKey(_ + _).map {
      case ((prv, ad), sum) => {
        (prv, (ad, sum))
      }
    }.groupByKey()
    val resultRDD = groupRDD.mapValues(
      iter => {
        iter.toList.sortBy(_._2)(Ordering.Int.reverse).take(3)
      }
    )
    resultRDD.collect().foreach(println)
    sc.stop()
  }
}
