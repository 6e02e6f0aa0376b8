// cogroup and groupWith of two, three and four RDDs.
import org.apache.spark.HashPartitioner
import org.apache.spark.rdd.RDD
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def digest[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => s"${part.length} #${checksum(part)} ${show(part.take(2)).take(30)}").mkString(" | "))
def inspect[T](rdd: RDD[T]): Unit = { println(rdd.toDebugString); println("partitioner: " + rdd.partitioner.isDefined); digest(rdd) }
def range(size: Int): Seq[Int] = 0 until size

val a = sc.parallelize(range(400), 3).map(n => (n * 7 % 300, n))
val b = sc.parallelize(range(150), 2).map(n => (n * 3 % 350, "b" + n))
val c = sc.parallelize(range(60), 1).map(n => (10 - n, n > 5))
val d = sc.parallelize(range(3), 4).map(n => (n, (n, n)))
inspect(a.cogroup(b))
inspect(a.cogroup(b, 2))
inspect(a.cogroup(b, new HashPartitioner(5)))
inspect(a.cogroup(b, c))
inspect(a.cogroup(b, c, 2))
inspect(a.cogroup(b, c, new HashPartitioner(5)))
inspect(a.cogroup(b, c, d))
inspect(a.cogroup(b, c, d, 2))
inspect(a.cogroup(b, c, d, new HashPartitioner(5)))
inspect(a.groupWith(a))
inspect(a.groupWith(b.partitionBy(new HashPartitioner(2)), c))
inspect(d.groupWith(c, b, a))
