// A side that is already placed as the join wants it is not shuffled.
import org.apache.spark.HashPartitioner
import org.apache.spark.rdd.RDD
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def digest[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => s"${part.length} #${checksum(part)} ${show(part.take(2)).take(30)}").mkString(" | "))
def inspect[T](rdd: RDD[T]): Unit = { println(rdd.toDebugString); println("partitioner: " + rdd.partitioner.isDefined); digest(rdd) }
def range(size: Int): Seq[Int] = 0 until size

val left = sc.parallelize(range(300), 3).map(n => ("k" + n * 7 % 220, n))
val right = sc.parallelize(range(200), 2).map(n => ("k" + n * 3 % 260, n + 1))
val placedLeft = left.partitionBy(new HashPartitioner(2))
val placedRight = right.reduceByKey((a, b) => a + b, 2)
inspect(placedLeft.leftOuterJoin(placedRight))
inspect(placedLeft.rightOuterJoin(right))
inspect(left.fullOuterJoin(placedRight))
inspect(placedLeft.fullOuterJoin(placedRight, 3))
inspect(placedLeft.map(row => row).join(placedRight.mapValues(n => n)))
val sorted = left.sortByKey()
inspect(sorted.leftOuterJoin(placedRight))
inspect(sorted.fullOuterJoin(sorted.filter(row => row._2 > 100)))
inspect(left.leftOuterJoin(sc.emptyRDD[(String, Int)]))
val withNull = sc.parallelize(List((null, 1), ("k1", 2), (null, 3)))
digest(withNull.fullOuterJoin(withNull.union(right), 3))
