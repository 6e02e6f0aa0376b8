import org.apache.spark.sql.SparkSession

object FizzBuzz {
  val label: Int => String = n => (n % 3, n % 5) match {
    case (0, 0) => "FizzBuzz"
    case (0, _) => "Fizz"
    case (_, 0) => "Buzz"
    case _      => n.toString
  }

  def main(args: Array[String]): Unit = {
    val spark = SparkSession
      .builder
      .appName("FizzBuzz")
      .config("spark.master", "local[2]")
      .getOrCreate()
    val sc = spark.sparkContext
    val labels = sc.parallelize(1 to 30, numSlices = 4).map(label)
    labels.collect().grouped(10).foreach(row => println(row.map(s => f"$s%8s").mkString))
    labels.filter(!_.forall(Character.isDigit)).map(_ -> 1).reduceByKey(_ + _, 1).foreach(println)
    spark.stop()
  }
}
