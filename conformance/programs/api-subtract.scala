// subtract keeps the left side in a java.util.HashMap, which grows at 13, 25, 49 and 97 keys.
import org.apache.spark.HashPartitioner
import org.apache.spark.rdd.RDD
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def digest[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => s"${part.length} #${checksum(part)} ${show(part.take(2)).take(30)}").mkString(" | "))
def inspect[T](rdd: RDD[T]): Unit = { println(rdd.toDebugString); println("partitioner: " + rdd.partitioner.isDefined); digest(rdd) }
def range(size: Int): Seq[Int] = 0 until size

val left = sc.parallelize(range(900), 3).map(n => n * 37 % 700 - 200)
val right = sc.parallelize(range(150), 2).map(n => n * 3)
inspect(left.subtract(right))
inspect(left.subtract(right, 2))
inspect(left.subtract(right, new HashPartitioner(7)))
List(12, 13, 24, 25, 48, 49).foreach(size => digest(sc.parallelize(range(size), 2).map(n => "w" + n * 11).subtract(sc.parallelize(List("w0", "x")), 1)))
digest(sc.parallelize(List("a", null, "b", null, "a")).subtract(sc.parallelize(List("b"))))
val pairs = left.keyBy(n => "k" + n % 130)
val others = right.keyBy(n => "k" + n % 40)
inspect(pairs.subtractByKey(others))
inspect(pairs.subtractByKey(others, 2))
inspect(pairs.subtractByKey(others, new HashPartitioner(5)))
val placed = pairs.partitionBy(new HashPartitioner(2))
inspect(placed.subtractByKey(others))
inspect(placed.subtractByKey(others.partitionBy(new HashPartitioner(2))))
inspect(placed.subtract(others))
inspect(placed.subtract(others, 2))
inspect(placed.subtract(others, 3))
