// A file is cut by bytes; a line belongs to the split in which it starts, or at whose end it starts.
import org.apache.spark.rdd.RDD
def show(value: Any): String = String.valueOf(value)
def layout[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => part.map(show).mkString(",")).mkString("|"))

for (count <- List(1, 2, 3, 5, 7, 11)) layout(sc.textFile("data/harbour.txt", count).map(line => line.length))
for (count <- List(2, 3, 4, 6, 7, 13, 50)) layout(sc.textFile("data/four-byte-lines.txt", count))
layout(sc.textFile("data/four-byte-lines.txt", 0))
