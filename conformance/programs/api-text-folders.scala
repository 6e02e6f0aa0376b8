// A path may be a folder, a glob or a comma list. Names that start with _ or . are skipped.
import org.apache.spark.rdd.RDD
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def digest[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => s"${part.length} #${checksum(part)} ${show(part.take(2)).take(30)}").mkString(" | "))
def inspect[T](rdd: RDD[T]): Unit = { println(rdd.toDebugString); println("partitioner: " + rdd.partitioner.isDefined); digest(rdd) }
def attempt(body: => Any): Unit = try { body; println("no error") } catch { case error: Exception => println(error.getClass.getSimpleName + ": " + String.valueOf(error.getMessage).split("\n")(0).replaceAll("Task \\d.*?executor \\w+\\): (\\w+\\.)*", "")) }

inspect(sc.textFile("data/library"))
digest(sc.textFile("data/library/", 7))
digest(sc.textFile("data/library", 1))
inspect(sc.textFile("data/library/*.txt", 3))
digest(sc.textFile("data/library/?e*"))
digest(sc.textFile("data/library/[a-c]*"))
digest(sc.textFile("data/library/[^a-c]*"))
digest(sc.textFile("data/library/{cedar,alder}.txt"))
digest(sc.textFile("data/lib*"))
digest(sc.textFile("data/years/*/*.log"))
digest(sc.textFile("data/years/20*"))
inspect(sc.textFile("data/orchard.txt,data/library,data/harbour.txt,data/orchard.txt", 4))
digest(sc.textFile("./data/years/../orchard.txt"))
attempt(digest(sc.textFile("data/years")))
attempt(digest(sc.textFile("data/library/_notes.txt")))
attempt(digest(sc.textFile("data/library/*.csv")))
attempt(digest(sc.textFile("data/orchard.txt,data/absent.txt")))
attempt(digest(sc.textFile("data/absent.txt,data/missing.txt")))
attempt(digest(sc.textFile("")))
