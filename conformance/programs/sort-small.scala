// With few elements the sample is the whole data; few distinct keys give few partitions.
import org.apache.spark.rdd.RDD
def show(value: Any): String = String.valueOf(value)
def layout[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => part.map(show).mkString(",")).mkString("|"))

val marks = sc.parallelize(List((3, "a"), (1, "b"), (3, "c"), (2, "d"), (1, "e"), (5, "f"), (3, "g"), (4, "h"), (2, "i")), 3)
for (count <- List(1, 2, 3, 4, 20)) layout(marks.sortByKey(true, count))
for (count <- List(1, 2, 3, 20)) layout(marks.sortByKey(false, count))
layout(marks.values.sortBy(name => 0))
layout(sc.parallelize(List(2, 1), 6).sortBy(n => n))
