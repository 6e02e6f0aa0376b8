// In a tuple, a Double that a Float can hold hashes as that Float.
import org.apache.spark.rdd.RDD
def show(value: Any): String = String.valueOf(value)
def layout[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => part.map(show).mkString(",")).mkString("|"))

val doubles = sc.parallelize(List(0.5, -0.5, 0.1, 2.75, -1234.567, 3.14159, 0.1, 0.001, 99999.5, 1.5), 3)
layout(doubles.map(key => (key, 1)).reduceByKey((a, b) => a + b, 4))
layout(doubles.map(key => ((key, 1), 1)).reduceByKey((a, b) => a + b, 4))
layout(doubles.sortBy(key => key))
val signs = doubles.keyBy(key => key > 0)
for (count <- List(1, 2, 4, 5)) layout(signs.groupByKey(count).mapValues(group => group.mkString("+")))
layout(signs.sortByKey())
layout(doubles.map(key => (key > 0, key > 1)).distinct(3))
