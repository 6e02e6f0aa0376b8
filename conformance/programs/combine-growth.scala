// Enough keys that the hash maps on both sides of a shuffle grow several times.
import org.apache.spark.rdd.RDD
def show(value: Any): String = String.valueOf(value)
def checksum(text: String): Int = text.foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def digest[T](rdd: RDD[T]): Unit = rdd.glom().collect().map(part => part.map(show)).foreach(part => println(s"${part.length} #${checksum(part.mkString(" "))} ${part.take(3).mkString(" ")}"))
def range(size: Int): Seq[Int] = 0 until size

for (size <- List(44, 45, 46, 90, 700)) digest(sc.parallelize(range(size), 1).map(n => (n * 7, 1)).reduceByKey((a, b) => a + b))
val words = sc.parallelize(range(9000), 4).map(n => ("w" + n * 37 % 2503, n % 10))
digest(words.reduceByKey((a, b) => a + b))
digest(words.reduceByKey((a, b) => a + b, 1))
digest(words.reduceByKey((a, b) => (a * 3 + b) % 1009, 7))
