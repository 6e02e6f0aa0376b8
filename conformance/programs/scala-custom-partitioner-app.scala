package com.example.partitioning

import org.apache.spark.{Partitioner, SparkConf, SparkContext}

class DomainPartitioner(parts: Int) extends Partitioner {
  def numPartitions: Int = parts
  def getPartition(key: Any): Int = {
    val domain = key.toString.split("@").last
    val code = domain.hashCode % numPartitions
    if (code < 0) code + numPartitions else code
  }
  override def equals(other: Any): Boolean = other match {
    case that: DomainPartitioner => that.numPartitions == numPartitions
    case _                       => false
  }
  override def hashCode: Int = numPartitions
}

object MailByDomain {
  def main(args: Array[String]): Unit = {
    val sc = new SparkContext(new SparkConf().setAppName("MailByDomain").setMaster("local[2]"))
    val mail = sc.parallelize(Seq("a@example.com" -> 3, "b@example.org" -> 1, "c@example.net" -> 4, "a@example.com" -> 2))
    val placed = mail.partitionBy(new DomainPartitioner(3))
    placed.mapPartitionsWithIndex((i, it) => Iterator(s"$i: ${it.toList}")).collect().foreach(println)
    println(placed.reduceByKey(new DomainPartitioner(3), _ + _).toDebugString)
    sc.stop()
  }
}
