// LF, CRLF and CR each end a line, even where a split falls between CR and LF.
import org.apache.spark.rdd.RDD
def show(value: Any): String = String.valueOf(value)
def layout[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => part.map(show).mkString(",")).mkString("|"))

def quoted(name: String, count: Int) = sc.textFile("data/" + name, count).map(line => "<" + line + ">")
for (count <- List(1, 2, 3, 5, 8, 30)) layout(quoted("crlf.txt", count))
for (count <- List(1, 3, 4, 30)) layout(quoted("mixed-line-ends.txt", count))
for (count <- List(1, 2, 5)) layout(quoted("no-final-newline.txt", count))
