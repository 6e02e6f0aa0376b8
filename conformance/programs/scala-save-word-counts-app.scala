import org.apache.spark.{SparkConf, SparkContext}

object SaveCounts {
  def main(args: Array[String]): Unit = {
    val (inputFile, outputDir) = args match {
      case Array(i, o) => (i, o)
      case _ => ("data/lighthouse.txt", "out/counts")
    }
    val sc = new SparkContext(new SparkConf().setAppName("SaveCounts").setMaster("local[2]"))
    val counts = sc.textFile(inputFile)
      .flatMap(_.toLowerCase.split("[^a-z']+"))
      .filter(_ != "")
      .map(word => (word, 1))
      .reduceByKey { (x, y) => x + y }
    counts.saveAsTextFile(outputDir)

    val back = sc.textFile(outputDir + "/part-00000")
    back.take(5).foreach(println)
    println(s"${sc.textFile(outputDir).count()} lines saved")
    sc.stop()
  }
}
