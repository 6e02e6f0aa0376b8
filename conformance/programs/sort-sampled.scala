// Partitions larger than the reservoir are sampled, with seeds made from RDD ids.
import org.apache.spark.rdd.RDD
def show(value: Any): String = String.valueOf(value)
def checksum(text: String): Int = text.foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def digest[T](rdd: RDD[T]): Unit = rdd.glom().collect().map(part => part.map(show)).foreach(part => println(s"${part.length} #${checksum(part.mkString(" "))} ${part.take(3).mkString(" ")}"))
def range(size: Int): Seq[Int] = 0 until size

val numbers = sc.parallelize(range(6000), 4).map(n => n * 7919 % 10007)
digest(numbers.sortBy(n => n))
digest(numbers.sortBy(n => n))
digest(numbers.sortBy(n => n % 100, false, 3))
digest(numbers.keyBy(n => "k" + n).sortByKey(true, 7))
println(numbers.sortBy(n => n, true, 150).glom().map(part => part.length).collect().mkString(" "))
