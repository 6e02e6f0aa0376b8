import org.apache.spark.{SparkConf, SparkContext}
import scala.util.{Failure, Success, Try}

object EmptyReduce {
  def main(args: Array[String]): Unit = {
    val sc = new SparkContext(new SparkConf().setAppName("EmptyReduce").setMaster("local[2]"))
    val amounts = sc.textFile("data/card-spend.csv").map(_.split(",").last.toDouble)

    for (limit <- Seq(50, 100)) {
      Try(amounts.filter(_ > limit).reduce(_ + _)) match {
        case Success(v) => println(f"over $limit: $v%.2f")
        case Failure(e) => println(s"over $limit failed: ${e.getMessage}")
      }
    }
    println(amounts.filter(_ > 100).take(1).headOption)
    println(amounts.filter(_ > 100).max())
    sc.stop()
  }
}
