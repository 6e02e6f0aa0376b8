import org.apache.spark.SparkContext
import org.apache.spark.rdd.RDD

object Jaccard {
  def words(name: String)(implicit sc: SparkContext): RDD[String] =
    sc.textFile("data/fables/" + name + ".txt").flatMap(_ split " ").distinct()

  def jaccard[T](a: RDD[T], b: RDD[T]): Double =
    a.intersection(b).count().toDouble / (a ++ b).distinct().count()

  def main(args: Array[String]): Unit = {
    implicit val sc: SparkContext = new SparkContext("local[2]", "Jaccard")
    for (Seq(x, y) <- Seq("crow", "fox", "hare").combinations(2)) {
      println(s"$x/$y " + "%.3f".format(jaccard(words(x), words(y))))
    }
    sc.stop()
  }
}
