import org.apache.spark.{SparkConf, SparkContext}

// Runs the same on Spark and on our engine, so their reports can be compared.
object Tour {
  def main(args: Array[String]): Unit = {
    val sc = new SparkContext(new SparkConf().setAppName("Tour"))
    val lines = sc.parallelize(Seq("to be or", "not to be", "that is it"), 2)
    val words = lines.flatMap(_.split(" ")).cache()
    val counts = words.map(word => (word, 1)).reduceByKey(_ + _, 3)
    counts.collect()
    counts.count()

    val visits = sc.parallelize(1 to 400, 2).map(n => (if (n % 10 == 0) n else 7, n))
    visits.groupByKey(4).mapValues(_.size).collect()

    val lengths = words.map(word => (word, word.length))
    counts.join(lengths, 3).count()
    lengths.union(lengths.reduceByKey(_ + _, 2)).count()
    counts.sortByKey(true, 2).first()
    words.unpersist()
    sc.stop()
  }
}
