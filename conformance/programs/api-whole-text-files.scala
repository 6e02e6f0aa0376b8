// wholeTextFiles packs whole files into partitions until each has its share of the bytes.
import org.apache.spark.rdd.RDD
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def attempt(body: => Any): Unit = try { body; println("no error") } catch { case error: Exception => println(error.getClass.getSimpleName + ": " + String.valueOf(error.getMessage).split("\n")(0).replaceAll("Task \\d.*?executor \\w+\\): (\\w+\\.)*", "")) }

def brief(files: RDD[(String, String)]): Unit = println(show(files.glom().collect().map(part => part.map(file => file._1.split("/").last + " " + checksum(file._2)))))
val library = sc.wholeTextFiles("data/library")
println(library.toDebugString)
brief(library)
List(0, 1, 3, 4, 20).foreach(count => brief(sc.wholeTextFiles("data/library", count)))
brief(sc.wholeTextFiles("data/years/*", 2))
brief(sc.wholeTextFiles("data/orchard.txt,data/bom.txt,data/crlf.txt,data/latin-1.txt", 3))
brief(sc.wholeTextFiles("data/empty.txt"))
println(library.keys.first().startsWith("file:/"))
attempt(brief(sc.wholeTextFiles("data/years")))
attempt(brief(sc.wholeTextFiles("data/absent")))
