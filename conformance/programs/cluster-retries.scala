import org.apache.spark.{SparkConf, SparkContext, TaskContext}
object Retries { def main(args: Array[String]): Unit = {
  val sc = new SparkContext(new SparkConf().setMaster("local[2,3]").setAppName("retries"))
  val added = sc.longAccumulator
  val flaky = sc.parallelize(1 to 6, 3).map { n =>
    val attempt = TaskContext.get().attemptNumber()
    added.add(1)
    if (n == 4 && attempt < 2) throw new IllegalStateException("not yet")
    (n % 2, attempt)
  }
  println(s"${flaky.values.collect().mkString(",")} ${added.value}")
  println(s"${flaky.reduceByKey(_ + _).values.collect().mkString(",")} ${added.value}")
  sc.parallelize(1 to 6, 3).foreach(n => if (n == 6) throw new Error("never"))
} }
