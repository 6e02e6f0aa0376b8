import org.apache.spark.rdd.RDD

object Extras {
  implicit class WordOps(val s: String) {
    def isPalindrome: Boolean = s == s.reverse
  }
  implicit class LineOps(rdd: RDD[String]) {
    def words: RDD[String] = rdd.flatMap(_.split(" "))
  }
}
import Extras._

val lines = sc.parallelize(Seq("a kayak at noon", "level the civic field"))
println(lines.words.filter(_.isPalindrome).collect().toList)
