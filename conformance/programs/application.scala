package conformance.application
import org.apache.spark.{SparkConf, SparkContext}
object Totals {
  def main(args: Array[String]): Unit = {
    val context = new SparkContext(new SparkConf().setMaster("local[3]").setAppName("totals").set("spark.default.parallelism", "4"))
    val pairs = context.parallelize(List(5, 3, 8, 1, 3, 6), 2).map(n => (n, 1))
    println(pairs.distinct().getNumPartitions)
    pairs.reduceByKey((a, b) => a + b).foreach(pair => println(pair))
    println(pairs.groupByKey().toDebugString)
    context.stop()
  }
}
