import org.apache.spark._

object Settings extends App {
  val conf = new SparkConf()
    .setMaster("local[2]")
    .setAppName("Settings")
    .set("spark.default.parallelism", "3")
  val sc = new SparkContext(conf)
  sc.setLogLevel("ERROR")

  println("name: " + conf.get("spark.app.name"))
  println("parallelism: " + sc.defaultParallelism)
  val numbers = sc.parallelize(Range(0, 20))
  println("partitions: " + numbers.getNumPartitions)
  println("from a file: " + sc.textFile("data/orchard.txt").partitions.size)
  println("after a shuffle: " + numbers.coalesce(1).keyBy(_ % 2).groupByKey().getNumPartitions)
  sc.stop()
}
