// An empty file has no partitions, and a job over none has no stage.
import org.apache.spark.rdd.RDD
def show(value: Any): String = String.valueOf(value)
def layout[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => part.map(show).mkString(",")).mkString("|"))

val nothing = sc.textFile("data/empty.txt")
println(nothing.getNumPartitions)
println(nothing.count())
println(nothing.take(1).length)
layout(nothing.map(line => (line, 1)).reduceByKey((a, b) => a + b))
layout(nothing.map(line => (line, 1)).reduceByKey((a, b) => a + b, 2))
layout(nothing.repartition(3))
layout(nothing.coalesce(2))
layout(nothing.sortBy(line => line))
val both = nothing.union(sc.parallelize(List("a", "b")))
layout(both)
println(both.toDebugString)
