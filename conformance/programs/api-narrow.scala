// Narrow transformations of a partitioned RDD: which of them keep its partitioner.
import org.apache.spark.HashPartitioner
import org.apache.spark.rdd.RDD
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def digest[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => s"${part.length} #${checksum(part)} ${show(part.take(2)).take(30)}").mkString(" | "))
def inspect[T](rdd: RDD[T]): Unit = { println(rdd.toDebugString); println("partitioner: " + rdd.partitioner.isDefined); digest(rdd) }
def range(size: Int): Seq[Int] = 0 until size

val placed = sc.parallelize(range(40), 2).map(n => (n % 9 - 4, n)).partitionBy(new HashPartitioner(3))
inspect(placed.map(row => row))
inspect(placed.flatMap(row => List(row, row)))
inspect(placed.filter(row => row._2 > 9))
inspect(placed.collect { case (key, n) if n % 3 == 0 => (key, n * 2) })
inspect(placed.mapPartitions(rows => rows.drop(2)))
inspect(placed.mapPartitions(rows => rows.drop(2), true))
inspect(placed.mapPartitionsWithIndex((index, rows) => rows.map(row => (row._1, index))))
inspect(placed.mapPartitionsWithIndex((index, rows) => rows.map(row => (row._1, index)), true))
inspect(placed.glom())
inspect(placed.keyBy(row => row._2 % 2))
inspect(placed.keys)
inspect(placed.values)
inspect(placed.mapValues(n => n + 1))
inspect(placed.flatMapValues(n => range(n % 3)))
inspect(placed.distinct())
inspect(placed.distinct(3))
inspect(placed.distinct(2))
inspect(placed.coalesce(2))
inspect(placed.coalesce(5))
inspect(placed.coalesce(5, true))
inspect(placed.repartition(3))
