// Every way to make an RDD without a file, with and without a number of slices.
import org.apache.spark.HashPartitioner
import org.apache.spark.rdd.RDD
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def digest[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => s"${part.length} #${checksum(part)} ${show(part.take(2)).take(30)}").mkString(" | "))
def inspect[T](rdd: RDD[T]): Unit = { println(rdd.toDebugString); println("partitioner: " + rdd.partitioner.isDefined); digest(rdd) }
def attempt(body: => Any): Unit = try { body; println("no error") } catch { case error: Exception => println(error.getClass.getSimpleName + ": " + String.valueOf(error.getMessage).split("\n")(0).replaceAll("Task \\d.*?executor \\w+\\): (\\w+\\.)*", "")) }
def range(size: Int): Seq[Int] = 0 until size

inspect(sc.parallelize(range(7)))
inspect(sc.makeRDD(range(7)))
inspect(sc.makeRDD(List("a", "b"), 5))
inspect(sc.range(0, 10))
inspect(sc.range(3, 50, 7))
inspect(sc.range(20, -11, -4, 3))
inspect(sc.range(5, 5, 1, 3))
inspect(sc.range(0, 10, -1, 2))
inspect(sc.range(0, 2, 1, 5))
inspect(sc.range(5000000000L, 5000000007L, 2, 3))
attempt(sc.range(0, 10, 0))
attempt(sc.range(0, 10, 1, 0).count())
val nothing = sc.emptyRDD[Int]
inspect(nothing)
val few = sc.parallelize(range(5), 2)
inspect(sc.union(List(few, nothing, few.map(n => n + 10), sc.parallelize(range(2), 3))))
inspect(sc.union(List(few)))
inspect(sc.union(List(nothing, nothing)))
val placed = few.keyBy(n => n).partitionBy(new HashPartitioner(3))
inspect(sc.union(List(placed, placed.mapValues(n => -1 - n), placed)))
inspect(sc.union(List(placed, few.keyBy(n => n))))
inspect(placed.union(sc.emptyRDD[(Int, Int)]))
