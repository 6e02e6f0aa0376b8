// Saving writes a file for each partition, even an empty one, and refuses a folder that exists.
import org.apache.spark.rdd.RDD
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def digest[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => s"${part.length} #${checksum(part)} ${show(part.take(2)).take(30)}").mkString(" | "))
def inspect[T](rdd: RDD[T]): Unit = { println(rdd.toDebugString); println("partitioner: " + rdd.partitioner.isDefined); digest(rdd) }
def attempt(body: => Any): Unit = try { body; println("no error") } catch { case error: Exception => println(error.getClass.getSimpleName + ": " + String.valueOf(error.getMessage).split("\n")(0).replaceAll("Task \\d.*?executor \\w+\\): (\\w+\\.)*", "")) }
def range(size: Int): Seq[Int] = 0 until size

def list(path: String): Unit = println(show(sc.wholeTextFiles(path, 1).map(file => file._1.split("/").last + " " + file._2.length).collect()))
val counts = sc.parallelize(range(300), 2).map(n => ("w" + n % 70, 1)).reduceByKey((a, b) => a + b, 3)
counts.saveAsTextFile("out/counts")
list("out/counts")
inspect(sc.textFile("out/counts"))
digest(sc.textFile("out/counts/part-00001", 1))
digest(sc.textFile("out/counts/part-*", 7))
attempt(sc.parallelize(range(3)).saveAsTextFile("out/counts"))
attempt(counts.saveAsTextFile("out"))
attempt(counts.saveAsTextFile("out/counts/part-00000"))
list("out/counts")
sc.parallelize(List("é", "two\nlines", ""), 5).saveAsTextFile("out/sparse/")
list("out/sparse")
digest(sc.textFile("out/sparse"))
sc.emptyRDD[String].saveAsTextFile("out/nothing")
digest(sc.textFile("out/nothing"))
attempt(counts.saveAsTextFile("out/nothing"))
attempt(sc.parallelize(List("a", null), 1).saveAsTextFile("out/null"))
attempt(digest(sc.textFile("out/null")))
attempt(counts.saveAsTextFile("out/null"))
attempt(sc.textFile("data/absent.txt").saveAsTextFile("out/absent"))
attempt(counts.saveAsTextFile("out/absent"))
attempt(counts.saveAsTextFile(""))
println(counts.map(row => row).id)
