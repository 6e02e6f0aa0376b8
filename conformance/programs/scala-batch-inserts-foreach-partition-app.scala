package jobs

import org.apache.spark.{SparkConf, SparkContext, TaskContext}

object BatchWriter {
  val BatchSize = 4

  def insert(rows: Seq[Long]): Unit =
    println(s"[p${TaskContext.get.partitionId}] INSERT INTO t VALUES " + rows.map(r => s"($r)").mkString(", "))

  def main(args: Array[String]): Unit = {
    val sc = new SparkContext(new SparkConf().setAppName("BatchWriter").setMaster("local[2]"))
    val ids = sc.range(0, 50, step = 3, numSlices = 3)
    ids.foreachPartition { partition: Iterator[Long] =>
      if (partition.nonEmpty) partition.grouped(BatchSize).foreach(insert)
    }
    println(s"wrote ${ids.count()} rows, sum ${ids.sum()}")
    sc.stop()
  }
}
