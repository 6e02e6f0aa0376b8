package com.course.spark

import org.apache.spark._
import org.apache.spark.util.LongAccumulator
import scala.collection.mutable.ArrayBuffer
import scala.util.control.Breaks._

object Separation {
  type Node = (Int, (List[Int], Int, String))

  def expand(target: Int, hits: LongAccumulator)(node: Node): Seq[Node] = {
    val (id, (links, dist, color)) = node
    val results = ArrayBuffer[Node]()
    if (color == "GRAY") for (l <- links) {
      if (l == target) hits.add(1)
      results += ((l, (Nil, dist + 1, "GRAY")))
    }
    results += ((id, (links, dist, if (color == "GRAY") "BLACK" else color)))
    results.toSeq
  }

  def main(args: Array[String]): Unit = {
    val sc = new SparkContext("local[*]", "Separation")
    val hits = sc.longAccumulator("Hit Counter")
    val graph = Map(1 -> List(2, 3), 2 -> List(4), 3 -> List(4, 5), 4 -> List(6), 5 -> List(6), 6 -> List(1))
    var rdd = sc.parallelize[Node](graph.toSeq.sortBy(_._1).map { case (id, l) => (id, (l, if (id == 1) 0 else 9999, if (id == 1) "GRAY" else "WHITE")) })
    breakable {
      for (iteration <- 1 to 10) {
        val mapped = rdd.flatMap(expand(6, hits))
        println("Iteration " + iteration + ": processing " + mapped.count() + " values.")
        if (hits.value > 0) { println("Hit the target from " + hits.value + " direction(s)."); break() }
        rdd = mapped.reduceByKey((a, b) => (a._1 ++ b._1, a._2 min b._2, Seq(a._3, b._3).min))
      }
    }
  }
}
