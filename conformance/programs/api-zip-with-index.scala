// zipWithIndex starts a job by itself, to count all partitions but the last.
import org.apache.spark.rdd.RDD
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def digest[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => s"${part.length} #${checksum(part)} ${show(part.take(2)).take(30)}").mkString(" | "))
def inspect[T](rdd: RDD[T]): Unit = { println(rdd.toDebugString); println("partitioner: " + rdd.partitioner.isDefined); digest(rdd) }
def range(size: Int): Seq[Int] = 0 until size

val words = sc.parallelize(range(11), 4).filter(n => n != 3).map(n => "w" + n)
val indexed = words.zipWithIndex()
println(indexed.id)
inspect(indexed)
inspect(words.zipWithUniqueId())
inspect(words.coalesce(1).zipWithIndex())
inspect(sc.parallelize(range(2), 5).zipWithIndex())
inspect(sc.emptyRDD[Int].zipWithIndex())
val counts = words.map(word => (word, 1)).reduceByKey((a, b) => a + b, 3)
inspect(counts.zipWithIndex())
inspect(counts.zipWithUniqueId())
digest(indexed.map(row => (row._2, row._1)).groupByKey(3))
sc.parallelize(range(3), 3).map(n => { println("computing " + n); n }).zipWithIndex().count()
