import org.apache.spark.SparkConf
import org.apache.spark.SparkContext
import org.apache.spark.rdd.RDD.rddToPairRDDFunctions
import scala.io.Source

object TopWords {
  val stopWords = Set("the", "a", "and", "in", "is", "of", "at")

  def main(args: Array[String]) = {
    val conf = new SparkConf()
      .setAppName("TopWords")
      .setMaster("local")
      .set("spark.executor.memory", "1g")
    val sc = new SparkContext(conf)

    sc.textFile("data/lighthouse.txt", 4)
      .flatMap { line => line.toLowerCase.replaceAll("""[\p{Punct}]""", "").split("\\s+") }
      .filter { word => !word.isEmpty && !stopWords.contains(word) }
      .map { word => (word, 1) }
      .reduceByKey(_ + _)
      .map(item => item.swap)
      .sortByKey(false, 1)
      .take(10)
      .foreach { case (n, w) => Console.println(w + ":\t" + n) }

    sc.stop
  }
}
