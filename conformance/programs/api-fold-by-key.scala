// The zero value is used once for each key in each map task, and not when merging.
import org.apache.spark.HashPartitioner
import org.apache.spark.rdd.RDD
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def digest[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => s"${part.length} #${checksum(part)} ${show(part.take(2)).take(30)}").mkString(" | "))
def inspect[T](rdd: RDD[T]): Unit = { println(rdd.toDebugString); println("partitioner: " + rdd.partitioner.isDefined); digest(rdd) }
def mix(a: Int, b: Int): Int = (a * 31 + b) % 9973
def range(size: Int): Seq[Int] = 0 until size

val pairs = sc.parallelize(range(1500), 3).map(n => ("k" + n * 7 % 310, n))
inspect(pairs.reduceByKey((a, b) => mix(a, b)))
inspect(pairs.reduceByKey((a, b) => mix(a, b), 2))
inspect(pairs.reduceByKey(new HashPartitioner(5), (a, b) => mix(a, b)))
inspect(pairs.foldByKey(100)((a, b) => mix(a, b)))
inspect(pairs.foldByKey(100, 2)((a, b) => mix(a, b)))
inspect(pairs.foldByKey(100, new HashPartitioner(5))((a, b) => mix(a, b)))
inspect(pairs.aggregateByKey("z")((text, n) => text + n, (a, b) => a + "|" + b))
inspect(pairs.aggregateByKey((0, 0), 2)((sum, n) => (sum._1 + n, sum._2 + 1), (a, b) => (a._1 + b._1, a._2 + b._2)))
inspect(pairs.aggregateByKey("z", new HashPartitioner(5))((text, n) => text + n, (a, b) => a + "|" + b))
val placed = pairs.partitionBy(new HashPartitioner(2))
inspect(placed.foldByKey(100)((a, b) => a + b))
inspect(placed.aggregateByKey("z")((text, n) => text + n, (a, b) => "never"))
// Each key gets a copy of a zero that can be changed.
digest(pairs.aggregateByKey(scala.collection.mutable.ArrayBuffer(-1))((all, n) => all += n, (a, b) => a ++= b))
