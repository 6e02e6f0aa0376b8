// Without locations, coalesce merges neighbours, and never adds partitions.
import org.apache.spark.rdd.RDD
def show(value: Any): String = String.valueOf(value)
def layout[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => part.map(show).mkString(",")).mkString("|"))
def range(size: Int): Seq[Int] = 0 until size

val numbers = sc.parallelize(range(14), 7)
for (count <- List(1, 2, 3, 5, 7, 9)) layout(numbers.coalesce(count))
layout(numbers.coalesce(4).coalesce(3))
layout(numbers.union(numbers).coalesce(3))
layout(numbers.map(n => (n, 1)).reduceByKey((a, b) => a + b).keys.coalesce(3))
layout(sc.textFile("data/harbour.txt", 6).map(line => line.length).coalesce(4))
