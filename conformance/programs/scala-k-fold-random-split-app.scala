package edu.ml

import org.apache.spark.{SparkConf, SparkContext}

object KFold {
  def main(args: Array[String]): Unit = {
    val sc = new SparkContext(new SparkConf().setAppName("KFold").setMaster("local[2]"))
    val data = sc.parallelize(1 to 60, 3).map(x => (x.toDouble, 3.0 * x + x % 4))
    val k = 3
    val folds = data.randomSplit(Array.fill(k)(1.0), 1234L)
    val errors = folds.indices.map { i =>
      val train = sc.union(folds.indices.filter(_ != i).map(folds(_)))
      val slope = train.map(p => p._1 * p._2).sum() / train.map(p => p._1 * p._1).sum()
      val rmse = math.sqrt(folds(i).map { case (x, y) => math.pow(y - slope * x, 2) }.mean())
      println(f"fold $i: n=${folds(i).count()} slope=$slope%.4f rmse=$rmse%.4f")
      rmse
    }
    println(f"average ${errors.sum / k}%.3f")
    sc.stop()
  }
}
