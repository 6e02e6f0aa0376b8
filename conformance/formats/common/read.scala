// Reads what write.scala saved. Splits of the long file begin at its sync markers.
import org.apache.spark.rdd.RDD
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def digest[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => s"${part.length} #${checksum(part)} ${show(part.take(2)).take(30)}").mkString(" | "))

digest(sc.sequenceFile[Int, String]("int-string").mapValues(text => text.length + text.substring(9)))
digest(sc.sequenceFile[String, Long]("string-long", 5))
digest(sc.sequenceFile[Long, Double]("long-double"))
digest(sc.sequenceFile[Double, Boolean]("double-boolean"))
digest(sc.sequenceFile[Boolean, Int]("boolean-int"))
digest(sc.textFile("text", 5))
List(1, 4, 6, 13).foreach(splits => digest(sc.sequenceFile[Int, String]("long-file", splits).mapValues(text => text.length)))
