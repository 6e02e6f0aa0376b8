// cartesian is narrow, and computes its right side again for each element on the left.
import org.apache.spark.rdd.RDD
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def say(value: Any): Unit = println(show(value).take(70) + " #" + checksum(value))
def digest[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => s"${part.length} #${checksum(part)} ${show(part.take(2)).take(30)}").mkString(" | "))
def inspect[T](rdd: RDD[T]): Unit = { println(rdd.toDebugString); println("partitioner: " + rdd.partitioner.isDefined); digest(rdd) }
def range(size: Int): Seq[Int] = 0 until size

val left = sc.parallelize(range(7), 3)
val right = sc.parallelize(List("a", "b", "c"), 2)
inspect(left.cartesian(right))
inspect(left.cartesian(left))
inspect(left.cartesian(right.distinct()))
inspect(left.repartition(2).cartesian(right))
inspect(left.cartesian(sc.emptyRDD[Int]))
digest(sc.parallelize(range(1), 3).cartesian(right.distinct()))
say(left.cartesian(right).take(4))
println(sc.parallelize(range(2), 1).cartesian(sc.parallelize(range(2), 1).map(n => { println("right " + n); n })).count())
