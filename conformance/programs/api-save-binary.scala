// Sequence and object files, saved and read back.
import org.apache.spark.rdd.RDD
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def digest[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => s"${part.length} #${checksum(part)} ${show(part.take(2)).take(30)}").mkString(" | "))
def inspect[T](rdd: RDD[T]): Unit = { println(rdd.toDebugString); println("partitioner: " + rdd.partitioner.isDefined); digest(rdd) }
def attempt(body: => Any): Unit = try { body; println("no error") } catch { case error: Exception => println(error.getClass.getSimpleName + ": " + String.valueOf(error.getMessage).split("\n")(0).replaceAll("Task \\d.*?executor \\w+\\): (\\w+\\.)*", "")) }
def range(size: Int): Seq[Int] = 0 until size

val pairs = sc.parallelize(range(200), 3).map(n => ("k" + n % 70, n - 50))
pairs.saveAsSequenceFile("out/pairs")
inspect(sc.sequenceFile[String, Int]("out/pairs"))
inspect(sc.sequenceFile[String, Int]("out/pairs", 7))
digest(sc.sequenceFile[String, Int]("out/pairs/part-00001", 1).reduceByKey((a, b) => a + b))
sc.parallelize(List((5000000000L, true), (-1L, false)), 3).saveAsSequenceFile("out/flags")
digest(sc.sequenceFile[Long, Boolean]("out/flags"))
attempt(pairs.saveAsSequenceFile("out/pairs"))
pairs.map(row => (row, List(row._2, 1))).saveAsObjectFile("out/objects")
inspect(sc.objectFile[((String, Int), List[Int])]("out/objects"))
inspect(sc.objectFile[((String, Int), List[Int])]("out/objects", 1))
sc.parallelize(range(1), 2).saveAsObjectFile("out/one")
digest(sc.objectFile[Int]("out/one", 1))
attempt(pairs.saveAsObjectFile("out/objects"))
attempt(sc.objectFile[Int]("out/absent").count())
attempt(sc.sequenceFile[Int, Int]("data/harbour.txt", 1).count())
println(pairs.map(row => row).id)
