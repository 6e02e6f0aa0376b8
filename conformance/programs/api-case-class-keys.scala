// A case class is equal and hashed by its name and fields, in every kind of map.
import org.apache.spark.HashPartitioner
import org.apache.spark.rdd.RDD
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def say(value: Any): Unit = println(show(value).take(70) + " #" + checksum(value))
def digest[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => s"${part.length} #${checksum(part)} ${show(part.take(2)).take(30)}").mkString(" | "))
def mix(a: Int, b: Int): Int = (a * 31 + b) % 9973
def range(size: Int): Seq[Int] = 0 until size

case class Cell(row: Int, column: String)
val cells = sc.parallelize(range(900), 3).keyBy(n => Cell(n % 23 - 11, "c" + n % 13))
val some = cells.filter(row => row._2 % 4 == 0)
digest(cells.reduceByKey((a, b) => mix(a, b), 2))
digest(cells.groupByKey())
digest(cells.keys.distinct())
digest(cells.leftOuterJoin(some))
digest(cells.subtractByKey(some, 1))
digest(cells.keys.intersection(some.keys))
say(cells.countByKey())
say(cells.collectAsMap())
say(cells.reduceByKeyLocally((a, b) => a + b))
say(cells.partitionBy(new HashPartitioner(5)).lookup(Cell(-11, "c0")))
