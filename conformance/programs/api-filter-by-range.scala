// Under a range partitioner, filterByRange computes only the partitions that can hold the range.
import org.apache.spark.HashPartitioner
import org.apache.spark.rdd.RDD
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def digest[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => s"${part.length} #${checksum(part)} ${show(part.take(2)).take(30)}").mkString(" | "))
def inspect[T](rdd: RDD[T]): Unit = { println(rdd.toDebugString); println("partitioner: " + rdd.partitioner.isDefined); digest(rdd) }
def range(size: Int): Seq[Int] = 0 until size

val pairs = sc.parallelize(range(800), 3).map(n => (n * 7919 % 503, n))
val ascending = pairs.sortByKey(true, 5)
inspect(ascending.filterByRange(120, 260))
digest(ascending.filterByRange(7, 7))
digest(ascending.filterByRange(400, 100))
digest(ascending.filterByRange(-50, 9000))
inspect(pairs.sortByKey(false, 5).filterByRange(120, 260))
inspect(pairs.filterByRange(120, 260))
inspect(pairs.partitionBy(new HashPartitioner(2)).filterByRange(120, 260))
inspect(pairs.map(row => ("k" + row._1, 1)).sortByKey().mapValues(n => n + 1).filterByRange("k3", "k35"))
