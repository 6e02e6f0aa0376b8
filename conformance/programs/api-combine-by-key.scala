// Which of combineByKey's three functions run depends on where the combining happens.
import org.apache.spark.HashPartitioner
import org.apache.spark.rdd.RDD
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def digest[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => s"${part.length} #${checksum(part)} ${show(part.take(2)).take(30)}").mkString(" | "))
def inspect[T](rdd: RDD[T]): Unit = { println(rdd.toDebugString); println("partitioner: " + rdd.partitioner.isDefined); digest(rdd) }
def range(size: Int): Seq[Int] = 0 until size

val pairs = sc.parallelize(range(1200), 3).map(n => (n * 7 % 290 - 90, n))
val start = (n: Int) => "<" + n
val add = (text: String, n: Int) => text + "+" + n
val merge = (a: String, b: String) => a + "|" + b
inspect(pairs.combineByKey(start, add, merge))
inspect(pairs.combineByKey(start, add, merge, 2))
inspect(pairs.combineByKey(start, add, merge, new HashPartitioner(5)))
inspect(pairs.combineByKey(start, add, merge, new HashPartitioner(2), false))
inspect(pairs.partitionBy(new HashPartitioner(2)).combineByKey(start, add, merge))
inspect(pairs.sortByKey().combineByKey(start, add, merge))
digest(pairs.filter(row => row._2 < 0).combineByKey(start, add, merge))
