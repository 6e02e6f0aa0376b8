// Each partition deals its elements round robin, from a start seeded by its index.
import org.apache.spark.rdd.RDD
def show(value: Any): String = String.valueOf(value)
def layout[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => part.map(show).mkString(",")).mkString("|"))
def range(size: Int): Seq[Int] = 0 until size

val numbers = sc.parallelize(range(14), 3)
for (count <- List(1, 2, 3, 4, 7, 16)) layout(numbers.repartition(count))
layout(numbers.coalesce(5, true))
layout(numbers.repartition(4).repartition(3))
layout(sc.parallelize(range(8), 8).repartition(8))
