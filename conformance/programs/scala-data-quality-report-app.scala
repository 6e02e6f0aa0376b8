package com.company.etl

import org.apache.spark.SparkContext
import org.apache.spark.sql.SparkSession
import org.apache.spark.storage.StorageLevel
import org.apache.spark.util.LongAccumulator

case class Metrics(read: LongAccumulator, noAge: LongAccumulator, minors: LongAccumulator) {
  override def toString = s"read=${read.value}, noAge=${noAge.value}, minors=${minors.value}"
}
object Metrics {
  def apply(sc: SparkContext): Metrics = Metrics(sc.longAccumulator("read"), sc.longAccumulator("noAge"), sc.longAccumulator("minors"))
}

object QualityReport {
  def main(args: Array[String]): Unit = {
    val spark = SparkSession.builder().appName("quality").master("local[2]")
      .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer").getOrCreate()
    val m = Metrics(spark.sparkContext)
    val ages = spark.sparkContext.textFile("data/voyage-passengers.csv").flatMap { line =>
      m.read.add(1)
      val age = line.split(",").takeRight(2).head.toIntOption
      if (age.isEmpty) m.noAge.add(1) else if (age.get < 18) m.minors.add(1)
      age
    }.persist(StorageLevel.MEMORY_ONLY_SER)
    println(s"valid: ${ages.count()}, oldest: ${ages.max()}")
    println(m)
    if (m.noAge.value < 0.1 * m.read.value) ages.saveAsTextFile("out/ages") else println("Too many errors, not saving")
    spark.stop()
  }
}
