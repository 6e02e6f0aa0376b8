// Keys that only Scala has, through a hash shuffle, a sort and the maps on the driver.
import org.apache.spark.rdd.RDD
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def say(value: Any): Unit = println(show(value).take(70) + " #" + checksum(value))
def digest[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => s"${part.length} #${checksum(part)} ${show(part.take(2)).take(30)}").mkString(" | "))

sealed trait Suit
case object Hearts extends Suit
case object Spades extends Suit
case class Card(suit: Suit, rank: Option[Int], marks: List[Char])
val numbers = sc.parallelize(0 until 300, 3)
def survey[K: scala.reflect.ClassTag](pairs: RDD[(K, Int)]): Unit = { digest(pairs.reduceByKey(_ + _, 2)); digest(pairs.subtractByKey(pairs.filter(_._2 < 2))); say((pairs.countByKey(), pairs.collectAsMap())) }
survey(numbers.keyBy(n => ('0' + n % 70).toChar))
survey(numbers.keyBy(n => (n % 70 - 35) * 0.5f))
survey(numbers.keyBy(n => (n % 70 - 35) * 0.5))
survey(numbers.keyBy(n => (n * 7).toByte))
survey(numbers.keyBy(n => if (n % 9 == 0) None else Some(n % 70)))
survey(numbers.keyBy(n => List(n % 5, n % 7, n % 3)))
survey(numbers.keyBy(n => Vector.fill(n % 5)(n % 11)))
survey(numbers.keyBy(n => List.fill(n % 5)("s" + n % 11)))
survey(numbers.keyBy(n => Set(n % 5, n % 7)))
survey(numbers.keyBy(n => BigInt(n % 70 - 9).pow(13)))
survey(numbers.keyBy(n => (n % 7 * 1.0, n % 5 - 2L)))
survey(numbers.keyBy(n => Card(if (n % 2 == 0) Hearts else Spades, Some(n % 13).filter(_ > 1), List('a').take(n % 3))))
survey(numbers.keyBy(n => ()))
digest(numbers.keyBy(n => ('0' + n % 70).toChar).sortByKey(false))
digest(numbers.keyBy(n => if (n % 9 == 0) None else Some(n % 70)).sortByKey())
digest(numbers.keyBy(n => (n % 70 - 35) * 0.5f).sortByKey().filterByRange(-1f, 2.5f))
digest(sc.parallelize(List[(Any, Int)](1 -> 1, 1L -> 2, 1.0 -> 3, "1" -> 4, 1 -> 5)).groupByKey(1))
