package com.shop.analysis

import org.apache.spark.{SparkConf, SparkContext}

object HotCategoryTop3 {
  def main(args: Array[String]): Unit = {
    val sc = new SparkContext(new SparkConf().setMaster("local[*]").setAppName("HotCategory"))
    val actions = sc.makeRDD(List("7_null_null", "2_null_null", "-1_2,7_null", "7_null_null", "-1_null_2", "9_null_null", "-1_9,2_null", "2_null_null", "-1_null_5,7"))
      .map(_.split("_"))

    val clicks = actions.filter(_(0) != "-1").map(d => (d(0), 1)).reduceByKey(_ + _)
    val orders = actions.filter(_(1) != "null").flatMap(_(1).split(",").map((_, 1))).reduceByKey(_ + _)
    val pays = actions.filter(_(2) != "null").flatMap(d => d(2).split(",").map(id => (id, 1))).reduceByKey(_ + _)

    val analysis = clicks.cogroup(orders, pays).mapValues {
      case (clickIter, orderIter, payIter) => {
        var clickCnt = 0
        val iter1 = clickIter.iterator
        if (iter1.hasNext) {
          clickCnt = iter1.next()
        }
        (clickCnt, orderIter.sum, payIter.fold(0)(_ + _))
      }
    }
    analysis.sortBy(_._2, false).take(3).foreach(println)
    sc.stop()
  }
}
