// The four joins with each way to place their result.
import org.apache.spark.HashPartitioner
import org.apache.spark.rdd.RDD
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def digest[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => s"${part.length} #${checksum(part)} ${show(part.take(2)).take(30)}").mkString(" | "))
def inspect[T](rdd: RDD[T]): Unit = { println(rdd.toDebugString); println("partitioner: " + rdd.partitioner.isDefined); digest(rdd) }
def range(size: Int): Seq[Int] = 0 until size

val left = sc.parallelize(range(500), 3).map(n => (n * 7 % 320 - 60, n))
val right = sc.parallelize(range(300), 2).map(n => (n * 3 % 400, "r" + n))
inspect(left.join(right))
inspect(left.join(right, 2))
inspect(left.join(right, new HashPartitioner(5)))
inspect(left.leftOuterJoin(right))
inspect(left.leftOuterJoin(right, 2))
inspect(left.leftOuterJoin(right, new HashPartitioner(5)))
inspect(left.rightOuterJoin(right))
inspect(left.rightOuterJoin(right, 2))
inspect(left.rightOuterJoin(right, new HashPartitioner(5)))
inspect(left.fullOuterJoin(right))
inspect(left.fullOuterJoin(right, 2))
inspect(left.fullOuterJoin(right, new HashPartitioner(5)))
