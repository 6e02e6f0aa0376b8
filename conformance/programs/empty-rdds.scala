// Operations on no elements still have partitions, stages and tasks.
import org.apache.spark.rdd.RDD
def show(value: Any): String = String.valueOf(value)
def layout[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => part.map(show).mkString(",")).mkString("|"))
def range(size: Int): Seq[Int] = 0 until size

val some = sc.parallelize(range(4), 2).map(n => (n, n))
val none = sc.parallelize(range(0), 3).map(n => (n, n))
println(none.count())
layout(none.reduceByKey((a, b) => a + b))
layout(none.repartition(2))
layout(none.coalesce(2))
layout(none.union(some))
layout(some.join(none))
layout(none.sortByKey())
println(none.take(2).length)
