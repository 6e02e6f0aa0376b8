import org.apache.spark.rdd.RDD
import org.apache.spark.{SparkConf, SparkContext}

object Sieve {
  def main(args: Array[String]): Unit = {
    val sc = new SparkContext(new SparkConf().setMaster("local[3]").setAppName("Sieve"))
    val limit = 100
    var candidates: RDD[Int] = sc.parallelize(2 to limit).cache()
    var p = 2
    while (p * p <= limit) {
      val prime = p
      val previous = candidates
      candidates = previous.filter(n => n == prime || n % prime != 0).cache()
      println(s"after $prime: ${candidates.count()} left")
      previous.unpersist(false)
      p = candidates.filter(_ > prime).min()
    }
    println(candidates.collect().mkString(" "))
    sc.stop()
  }
}
