// A gzip file is never split, though its size counts towards the size of the others' splits.
import org.apache.spark.rdd.RDD
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def say(value: Any): Unit = println(show(value).take(70) + " #" + checksum(value))
def digest[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => s"${part.length} #${checksum(part)} ${show(part.take(2)).take(30)}").mkString(" | "))
def inspect[T](rdd: RDD[T]): Unit = { println(rdd.toDebugString); println("partitioner: " + rdd.partitioner.isDefined); digest(rdd) }
def attempt(body: => Any): Unit = try { body; println("no error") } catch { case error: Exception => println(error.getClass.getSimpleName + ": " + String.valueOf(error.getMessage).split("\n")(0).replaceAll("Task \\d.*?executor \\w+\\): (\\w+\\.)*", "")) }

inspect(sc.textFile("data/packed/tides.txt.gz", 4))
digest(sc.textFile("data/packed/two-members.txt.gz"))
digest(sc.textFile("data/packed/nothing.txt.gz"))
digest(sc.textFile("data/packed", 6))
digest(sc.textFile("data/packed/tides.txt.gz,data/harbour.txt", 8))
say(sc.wholeTextFiles("data/packed", 1).values.map(text => text.length).collect())
attempt(sc.textFile("data/not-packed.gz").count())
