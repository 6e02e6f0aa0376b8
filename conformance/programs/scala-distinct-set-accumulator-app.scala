package metrics

import org.apache.spark.sql.SparkSession
import org.apache.spark.util.AccumulatorV2

class SetAccumulator[T](var value: Set[T]) extends AccumulatorV2[T, Set[T]] {
  def this() = this(Set.empty[T])
  override def isZero: Boolean = value.isEmpty
  override def copy(): AccumulatorV2[T, Set[T]] = new SetAccumulator[T](value)
  override def reset(): Unit = value = Set.empty[T]
  override def add(v: T): Unit = value += v
  override def merge(other: AccumulatorV2[T, Set[T]]): Unit = value = value ++ other.value
}

object Airports {
  def main(args: Array[String]): Unit = {
    val spark = SparkSession.builder().master("local[2]").appName("Airports").getOrCreate()
    val seen = new SetAccumulator[String]()
    spark.sparkContext.register(seen)
    val rows = spark.sparkContext.textFile("data/flight-delays.csv").map(_.split(",")).filter(_.head != "date")
    rows.foreach { r => seen.add(r(2)); seen.add(r(3)) }
    println(seen.value)
    println(seen.value.toList.sorted.mkString(" "))
    spark.stop()
  }
}
