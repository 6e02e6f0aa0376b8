// Tuples are equal, hashed and ordered by value, however deeply they nest.
import org.apache.spark.rdd.RDD
def show(value: Any): String = String.valueOf(value)
def checksum(text: String): Int = text.foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def digest[T](rdd: RDD[T]): Unit = rdd.glom().collect().map(part => part.map(show)).foreach(part => println(s"${part.length} #${checksum(part.mkString(" "))} ${part.take(3).mkString(" ")}"))
def range(size: Int): Seq[Int] = 0 until size

val numbers = sc.parallelize(range(600), 3)
digest(numbers.map(n => ((n % 13 - 6, n % 7), n)).reduceByKey((a, b) => a + b))
digest(numbers.map(n => (("s" + n % 5, n % 11, n % 3 > 0), 1)).reduceByKey((a, b) => a + b, 4))
digest(numbers.map(n => (((n % 4, "a"), ("b" + n % 9, (n % 5, -1))), 1)).reduceByKey((a, b) => a + b, 2))
digest(numbers.map(n => (if (n % 4 == 0) null else "s", n % 30)).distinct())
digest(numbers.map(n => (("s" + n % 12, (n % 5, 3 - n % 7)), n)).sortByKey())
