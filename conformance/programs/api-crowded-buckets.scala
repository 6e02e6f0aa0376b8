// A java.util.HashMap grows early, then turns a bucket into a tree, when nine keys share it.
import org.apache.spark.rdd.RDD
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def say(value: Any): Unit = println(show(value).take(70) + " #" + checksum(value))
def digest[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => s"${part.length} #${checksum(part)} ${show(part.take(2)).take(30)}").mkString(" | "))
def range(size: Int): Seq[Int] = 0 until size

val nothing = sc.parallelize(List(-1), 1)
List(8, 9, 10, 11, 12, 40, 120).foreach(size => digest(sc.parallelize(range(size), 1).map(n => n * 37 % 127 * 256).subtract(nothing)))
val crowded = sc.parallelize(range(200), 1).map(n => n * 91 % 211 * 64)
digest(crowded.subtract(nothing))
digest(crowded.subtract(sc.parallelize(range(70), 1).map(n => n * 192)))
digest(crowded.subtract(crowded.filter(n => n % 13 > 0)))
say(crowded.keyBy(n => n).reduceByKeyLocally((a, b) => a + b))
val halves = List("Aa", "BB")
val alike = sc.parallelize(halves.flatMap(a => halves.flatMap(b => halves.flatMap(c => halves.map(d => d + b + a + c)))), 1)
digest(alike.subtract(sc.parallelize(List("AaBBAaBB"), 1)))
say(alike.countByValue())
say(alike.keyBy(word => word).collectAsMap())
