// zip and zipPartitions pair partitions by index.
import org.apache.spark.HashPartitioner
import org.apache.spark.rdd.RDD
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def say(value: Any): Unit = println(show(value).take(70) + " #" + checksum(value))
def digest[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => s"${part.length} #${checksum(part)} ${show(part.take(2)).take(30)}").mkString(" | "))
def inspect[T](rdd: RDD[T]): Unit = { println(rdd.toDebugString); println("partitioner: " + rdd.partitioner.isDefined); digest(rdd) }
def attempt(body: => Any): Unit = try { body; println("no error") } catch { case error: Exception => println(error.getClass.getSimpleName + ": " + String.valueOf(error.getMessage).split("\n")(0).replaceAll("Task \\d.*?executor \\w+\\): (\\w+\\.)*", "")) }
def range(size: Int): Seq[Int] = 0 until size

val numbers = sc.parallelize(range(10), 3)
val words = numbers.map(n => "w" + n)
val placed = numbers.keyBy(n => n % 4).partitionBy(new HashPartitioner(3))
inspect(numbers.zip(words))
inspect(placed.zip(placed.values))
inspect(placed.zipPartitions(words)((a, b) => Iterator((a.size, b.size))))
inspect(placed.zipPartitions(words, true)((a, b) => a))
inspect(numbers.zipPartitions(placed, true)((a, b) => b))
inspect(placed.zipPartitions(words, numbers)((a, b, c) => Iterator((a.toList, b.toList, c.toList))))
inspect(placed.zipPartitions(placed, placed, true)((a, b, c) => a ++ c))
inspect(numbers.zipPartitions(words, placed, words)((a, b, c, d) => Iterator((a.toList, b.toList, c.toList, d.toList))))
inspect(placed.zipPartitions(numbers, words, placed, true)((a, b, c, d) => d ++ a))
val uneven = numbers.zip(sc.parallelize(range(10), 2))
println(uneven.id)
attempt(uneven.count())
attempt(numbers.zipPartitions(words, sc.parallelize(range(3), 4))((a, b, c) => a).count())
attempt(numbers.zip(sc.parallelize(range(11), 3)).count())
attempt(numbers.zip(sc.parallelize(range(9), 3)).count())
say(numbers.zip(sc.parallelize(range(9), 3)).take(2))
