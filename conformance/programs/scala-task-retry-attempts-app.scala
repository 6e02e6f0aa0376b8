import org.apache.spark.{SparkConf, SparkContext, TaskContext}

object FlakyTask {
  def main(args: Array[String]): Unit = {
    // two threads, and up to three failures a task
    val sc = new SparkContext(new SparkConf().setAppName("Flaky").setMaster("local[2,3]"))
    val processed = sc.longAccumulator("processed")
    val result = sc.parallelize(1 to 6, 2).map { n =>
      val ctx = TaskContext.get()
      processed.add(1)
      if (n == 5 && ctx.attemptNumber() == 0) throw new RuntimeException("temporary glitch")
      (n, ctx.attemptNumber())
    }.collect()
    result.foreach { case (n, attempt) => println(s"$n done on attempt $attempt") }
    println("processed = " + processed.value)
    sc.stop()
  }
}
