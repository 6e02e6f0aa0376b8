// Later operations reuse a range partitioner, and a second sort shuffles all the same.
import org.apache.spark.rdd.RDD
def show(value: Any): String = String.valueOf(value)
def layout[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => part.map(show).mkString(",")).mkString("|"))
def range(size: Int): Seq[Int] = 0 until size

val pairs = sc.parallelize(range(18), 3).map(n => (n * 5 % 7, n))
val sorted = pairs.sortByKey()
layout(sorted.reduceByKey((a, b) => a + b))
layout(sorted.join(sc.parallelize(List((6, "x"), (0, "y"), (9, "z")), 2)))
layout(sorted.union(pairs.sortByKey()))
layout(sorted.union(pairs.sortByKey(false)))
layout(sorted.sortByKey())
