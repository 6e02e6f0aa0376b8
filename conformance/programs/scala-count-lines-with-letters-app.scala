/* LetterApp.scala */
import org.apache.spark.SparkContext
import org.apache.spark.SparkContext._
import org.apache.spark.SparkConf

object LetterApp {
  def main(args: Array[String]) {
    val logFile = "data/lighthouse.txt" // any text file will do
    val conf = new SparkConf().setAppName("Letter Application").setMaster("local[4]")
    val sc = new SparkContext(conf)
    val logData = sc.textFile(logFile, 2).cache()
    val numWs = logData.filter(line => line.contains("w")).count()
    val numBs = logData.filter(line => line.contains("b")).count()
    println("Lines with w: %s, Lines with b: %s".format(numWs, numBs))
    println(s"${sc.appName} ran on Spark ${sc.version.take(1)}")
    sc.stop()
  }
}
