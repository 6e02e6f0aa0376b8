// groupBy and groupByKey move every record, and keep the order of arrival in a group.
import org.apache.spark.{HashPartitioner, RangePartitioner}
import org.apache.spark.rdd.RDD
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def digest[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => s"${part.length} #${checksum(part)} ${show(part.take(2)).take(30)}").mkString(" | "))
def inspect[T](rdd: RDD[T]): Unit = { println(rdd.toDebugString); println("partitioner: " + rdd.partitioner.isDefined); digest(rdd) }
def range(size: Int): Seq[Int] = 0 until size

val numbers = sc.parallelize(range(1200), 3)
inspect(numbers.groupBy(n => "g" + n * 7 % 320))
inspect(numbers.groupBy((n: Int) => n % 200 - 100, 2))
inspect(numbers.groupBy((n: Int) => (n % 3, n % 50 > 9), new HashPartitioner(5)))
val pairs = numbers.keyBy(n => n * 11 % 290)
inspect(pairs.groupByKey())
inspect(pairs.groupByKey(5))
inspect(pairs.groupByKey(new HashPartitioner(2)))
inspect(pairs.groupByKey(new RangePartitioner(3, pairs)))
val placed = pairs.partitionBy(new HashPartitioner(2))
inspect(placed.groupByKey())
inspect(placed.groupByKey(3))
inspect(placed.groupBy(row => row._1))
println(placed.partitionBy(new HashPartitioner(2)).id == placed.id)
