package com.tutorial.pairs

import org.apache.spark.{HashPartitioner, SparkConf, SparkContext}

object AverageByCombine {
  type ScoreCollector = (Int, Double)
  type PersonScores = (String, (Int, Double))

  def main(args: Array[String]): Unit = {
    val sc = new SparkContext(new SparkConf().setAppName("combine").setMaster("local[2]"))
    val initialScores = Array(("Flo", 88.0), ("Flo", 95.0), ("Flo", 91.0), ("Walt", 93.0), ("Walt", 95.0), ("Walt", 98.0), ("Bea", 70.5))
    val scores = sc.parallelize(initialScores)

    val createScoreCombiner = (score: Double) => (1, score)
    val scoreCombiner = (collector: ScoreCollector, score: Double) => {
      val (numberScores, totalScore) = collector
      (numberScores + 1, totalScore + score)
    }
    val scoreMerger = (c1: ScoreCollector, c2: ScoreCollector) => (c1._1 + c2._1, c1._2 + c2._2)
    val combined = scores.combineByKey(createScoreCombiner, scoreCombiner, scoreMerger, new HashPartitioner(3))

    val averaging = (p: PersonScores) => {
      val (name, (n, total)) = p
      (name, total / n)
    }
    val averages = combined.collectAsMap().map(averaging)
    println("Average scores using combineByKey")
    averages.foreach(ps => println(ps._1 + "'s average score : " + ps._2))
    println(averages)
  }
}
