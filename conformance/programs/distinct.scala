// distinct shuffles, unless the parent has a partitioner and keeps its number of partitions.
import org.apache.spark.HashPartitioner
import org.apache.spark.rdd.RDD
def show(value: Any): String = String.valueOf(value)
def checksum(text: String): Int = text.foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def digest[T](rdd: RDD[T]): Unit = rdd.glom().collect().map(part => part.map(show)).foreach(part => println(s"${part.length} #${checksum(part.mkString(" "))} ${part.take(3).mkString(" ")}"))
def range(size: Int): Seq[Int] = 0 until size

val numbers = sc.parallelize(range(3000), 4).map(n => n * n % 997)
digest(numbers.distinct())
digest(numbers.distinct(3))
val placed = numbers.map(n => (n % 50, n % 7)).partitionBy(new HashPartitioner(3))
digest(placed.distinct())
digest(placed.distinct(2))
println(placed.distinct().toDebugString)
