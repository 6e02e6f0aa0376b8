// A leading byte order mark is dropped, splits may fall inside a character, and bad bytes are replaced.
import org.apache.spark.rdd.RDD
def show(value: Any): String = String.valueOf(value)
def layout[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => part.map(show).mkString(",")).mkString("|"))

for (count <- List(1, 2, 5, 9, 60)) layout(sc.textFile("data/bom.txt", count).map(line => (line, line.length)))
layout(sc.textFile("data/latin-1.txt").map(line => (line, line.length)))
