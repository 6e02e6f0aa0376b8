// A negative hash wraps into range; a null key goes to partition 0 and comes out first.
import org.apache.spark.HashPartitioner
import org.apache.spark.rdd.RDD
def show(value: Any): String = String.valueOf(value)
def layout[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => part.map(show).mkString(",")).mkString("|"))

val numbers = sc.parallelize(List(-1, 5, -7, 0, 2147483647, -2147483648, -3, 3, -1, 64, -64), 2).map(n => (n, 1))
layout(numbers.partitionBy(new HashPartitioner(3)))
layout(numbers.reduceByKey((a, b) => a + b, 4))
layout(numbers.sortByKey())
val names = sc.parallelize(List("c", null, "", "f", null, "a", "c"), 2).map(name => (name, 1))
layout(names.partitionBy(new HashPartitioner(3)))
layout(names.reduceByKey((a, b) => a + b, 3))
layout(names.join(names, 1))
layout(names.keys.distinct())
