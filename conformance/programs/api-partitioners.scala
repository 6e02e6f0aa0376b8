// Hash, range and user-written partitioners, and when two of them count as equal.
import org.apache.spark.{HashPartitioner, Partitioner, RangePartitioner}
import org.apache.spark.rdd.RDD
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def say(value: Any): Unit = println(show(value).take(70) + " #" + checksum(value))
def digest[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => s"${part.length} #${checksum(part)} ${show(part.take(2)).take(30)}").mkString(" | "))
def inspect[T](rdd: RDD[T]): Unit = { println(rdd.toDebugString); println("partitioner: " + rdd.partitioner.isDefined); digest(rdd) }
def attempt(body: => Any): Unit = try { body; println("no error") } catch { case error: Exception => println(error.getClass.getSimpleName + ": " + String.valueOf(error.getMessage).split("\n")(0).replaceAll("Task \\d.*?executor \\w+\\): (\\w+\\.)*", "")) }
def range(size: Int): Seq[Int] = 0 until size

class ByLength(count: Int) extends Partitioner { def numPartitions: Int = count; def getPartition(key: Any): Int = key.toString.length % count }
class Fixed(val index: Int) extends Partitioner { def numPartitions: Int = 2; def getPartition(key: Any): Int = index; override def equals(other: Any): Boolean = other match { case fixed: Fixed => fixed.index == index; case _ => false }; override def hashCode: Int = index }
val pairs = sc.parallelize(range(600), 3).map(n => ("k" + n * n % 1201, n))
val hash = new HashPartitioner(4)
say(List(hash.numPartitions, hash.getPartition("k1"), hash.getPartition(-7), hash.getPartition(null), hash.getPartition((1, "a"))))
val ranges = new RangePartitioner(4, pairs)
say(List(ranges.numPartitions, ranges.getPartition("a"), ranges.getPartition("k5"), ranges.getPartition("z")))
inspect(pairs.partitionBy(ranges))
inspect(pairs.partitionBy(ranges).join(pairs.partitionBy(ranges)))
inspect(pairs.partitionBy(new RangePartitioner(3, pairs, false)))
digest(pairs.partitionBy(new RangePartitioner(3, pairs, true, 2)))
attempt(new RangePartitioner(3, pairs, true, 0))
val few = sc.parallelize(List(("b", 1), ("a", 2), ("b", 3)))
println(new RangePartitioner(9, few).numPartitions)
inspect(few.partitionBy(new RangePartitioner(2, few)).groupByKey(new RangePartitioner(2, few)))
val byLength = new ByLength(3)
inspect(pairs.partitionBy(byLength).reduceByKey(byLength, (a, b) => a + b))
inspect(pairs.partitionBy(byLength).reduceByKey(new ByLength(3), (a, b) => a + b))
inspect(few.partitionBy(new Fixed(1)).groupByKey(new Fixed(1)))
inspect(few.partitionBy(new Fixed(1)).union(few.partitionBy(new Fixed(1))))
attempt(new HashPartitioner(-1))
attempt(new RangePartitioner(-1, few))
attempt(few.partitionBy(new Fixed(2)).count())
attempt(few.partitionBy(new Fixed(-1)).count())
attempt(few.reduceByKey((a, b) => a + b, 0).count())
