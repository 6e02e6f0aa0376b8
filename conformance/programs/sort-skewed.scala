// A partition with far more than its share is sampled again, in a second job.
import org.apache.spark.rdd.RDD
def show(value: Any): String = String.valueOf(value)
def checksum(text: String): Int = text.foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def digest[T](rdd: RDD[T]): Unit = rdd.glom().collect().map(part => part.map(show)).foreach(part => println(s"${part.length} #${checksum(part.mkString(" "))} ${part.take(3).mkString(" ")}"))
def range(size: Int): Seq[Int] = 0 until size

val skewed = sc.parallelize(range(16000), 8).filter(n => (n >= 4000 && n < 6000) || n % 200 == 0).map(n => (n * 7919 % 10007, n))
val sorted = skewed.sortByKey()
println(sorted.id)
digest(sorted)
digest(skewed.values.sortBy(n => n % 777, false, 3))
digest(sc.parallelize(range(20000), 10).filter(n => n < 2000 || n >= 18000).sortBy(n => n * 31 % 4001, true, 4))
digest(sc.parallelize(range(1000), 5).filter(n => n < 200).sortBy(n => n, true, 5))
