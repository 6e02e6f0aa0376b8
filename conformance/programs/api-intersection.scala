// intersection is a cogroup of both sides, so it removes duplicates and always shuffles.
import org.apache.spark.HashPartitioner
import org.apache.spark.rdd.RDD
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def digest[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => s"${part.length} #${checksum(part)} ${show(part.take(2)).take(30)}").mkString(" | "))
def inspect[T](rdd: RDD[T]): Unit = { println(rdd.toDebugString); println("partitioner: " + rdd.partitioner.isDefined); digest(rdd) }
def range(size: Int): Seq[Int] = 0 until size

val left = sc.parallelize(range(900), 3).map(n => n * 7 % 500 - 100)
val right = sc.parallelize(range(600), 2).map(n => n * 3 % 450)
inspect(left.intersection(right))
inspect(left.intersection(right, 1))
inspect(left.intersection(right, new HashPartitioner(5)))
digest(right.intersection(left))
digest(left.map(n => "w" + n).intersection(right.map(n => "w" + n), 2))
val placed = left.keyBy(n => n % 10).partitionBy(new HashPartitioner(2))
inspect(placed.intersection(placed))
inspect(left.intersection(sc.emptyRDD[Int]))
digest(sc.parallelize(List("a", null, "b", null)).intersection(sc.parallelize(List(null, "b", "c"))))
