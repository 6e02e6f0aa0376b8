// Actions that compute only the partitions that they need.
import org.apache.spark.HashPartitioner
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def say(value: Any): Unit = println(show(value).take(70) + " #" + checksum(value))
def range(size: Int): Seq[Int] = 0 until size

val numbers = sc.parallelize(range(60), 12)
say((numbers.isEmpty(), numbers.filter(n => n > 57).isEmpty(), numbers.filter(n => n < 0).isEmpty()))
say(numbers.filter(n => n > 20).first())
say(numbers.take(17))
say(numbers.take(-1))
val pairs = sc.parallelize(range(60), 3).keyBy(n => n % 7 - 3)
say(pairs.lookup(-2))
say(pairs.lookup(99))
val placed = pairs.partitionBy(new HashPartitioner(4))
say(placed.lookup(-2))
say(placed.lookup(99))
say(pairs.sortByKey(false).lookup(3))
val lazily = sc.parallelize(range(4), 6).map(n => { println("computing " + n); n }).toLocalIterator
println("nothing yet")
println(lazily.next())
println(lazily.next())
say(placed.toLocalIterator.toList)
println(numbers.map(n => n).id)
