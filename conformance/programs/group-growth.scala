// groupByKey does not combine on the map side: keys and values arrive as they were written.
import org.apache.spark.rdd.RDD
def show(value: Any): String = String.valueOf(value)
def checksum(text: String): Int = text.foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def digest[T](rdd: RDD[T]): Unit = rdd.glom().collect().map(part => part.map(show)).foreach(part => println(s"${part.length} #${checksum(part.mkString(" "))} ${part.take(3).mkString(" ")}"))
def range(size: Int): Seq[Int] = 0 until size

val pairs = sc.parallelize(range(5000), 3).map(n => (n * 911 % 1201 - 600, n))
digest(pairs.groupByKey().mapValues(group => group.mkString("+")))
digest(pairs.groupByKey(1).mapValues(group => group.mkString("+")))
digest(pairs.groupByKey(5).flatMapValues(group => group))
