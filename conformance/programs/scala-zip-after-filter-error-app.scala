import org.apache.spark.{SparkConf, SparkContext}

object ZipAfterFilter {
  def main(args: Array[String]): Unit = {
    val sc = new SparkContext(new SparkConf().setMaster("local[2]").setAppName("zip"))
    val numbers = sc.parallelize(1 to 8)
    println(numbers.zip(numbers.map(n => ('a' + n - 1).toChar)).collectAsMap())

    // a filter changes the number of elements in each partition
    val odd = numbers.filter(_ % 2 == 1)
    println(numbers.zip(odd).count())
    sc.stop()
  }
}
