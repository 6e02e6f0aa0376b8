// Every form of sort, on enough keys that the range partitioner has to sample them.
import org.apache.spark.{HashPartitioner, RangePartitioner}
import org.apache.spark.rdd.RDD
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def digest[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => s"${part.length} #${checksum(part)} ${show(part.take(2)).take(30)}").mkString(" | "))
def inspect[T](rdd: RDD[T]): Unit = { println(rdd.toDebugString); println("partitioner: " + rdd.partitioner.isDefined); digest(rdd) }
def attempt(body: => Any): Unit = try { body; println("no error") } catch { case error: Exception => println(error.getClass.getSimpleName + ": " + String.valueOf(error.getMessage).split("\n")(0).replaceAll("Task \\d.*?executor \\w+\\): (\\w+\\.)*", "")) }
def range(size: Int): Seq[Int] = 0 until size

val pairs = sc.parallelize(range(1500), 3).map(n => (n * 7919 % 1009 - 300, n))
inspect(pairs.sortByKey())
inspect(pairs.sortByKey(false))
inspect(pairs.sortByKey(true, 5))
inspect(pairs.sortByKey(false, 1))
inspect(pairs.sortBy(row => "s" + row._1))
inspect(pairs.sortBy(row => (row._1 % 5, row._2 % 2 == 0), false))
inspect(pairs.sortBy(row => row._2 % 3, true, 7))
inspect(pairs.repartitionAndSortWithinPartitions(new HashPartitioner(2)))
inspect(pairs.repartitionAndSortWithinPartitions(new RangePartitioner(4, pairs, false)))
inspect(pairs.partitionBy(new HashPartitioner(2)).repartitionAndSortWithinPartitions(new HashPartitioner(2)))
inspect(sc.emptyRDD[(Int, Int)].sortByKey())
attempt(pairs.sortByKey(true, -1))
try sc.parallelize(List("a", null, "b"), 1).sortBy(word => word).count() catch { case error: Exception => println(error.getMessage.contains("NullPointerException")) }
