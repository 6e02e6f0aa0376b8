// The null key has no slot, yet counts towards the size at which a hash map grows.
import org.apache.spark.rdd.RDD
def show(value: Any): String = String.valueOf(value)
def checksum(text: String): Int = text.foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def digest[T](rdd: RDD[T]): Unit = rdd.glom().collect().map(part => part.map(show)).foreach(part => println(s"${part.length} #${checksum(part.mkString(" "))} ${part.take(3).mkString(" ")}"))
def range(size: Int): Seq[Int] = 0 until size

def keyed(size: Int) = sc.parallelize(range(size), 1).map(n => (if (n == 20) null else "k" + n, n))
for (size <- List(44, 45, 46, 89, 90)) digest(keyed(size).reduceByKey((a, b) => a + b))
for (size <- List(44, 45)) digest(keyed(size).groupByKey().flatMapValues(group => group))
