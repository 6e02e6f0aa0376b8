// A union appends partitions, unless its parents have equal partitioners.
import org.apache.spark.HashPartitioner
import org.apache.spark.rdd.RDD
def show(value: Any): String = String.valueOf(value)
def layout[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => part.map(show).mkString(",")).mkString("|"))
def range(size: Int): Seq[Int] = 0 until size

val low = sc.parallelize(range(5), 2).map(n => (n, "low"))
val high = sc.parallelize(range(4), 3).map(n => (n + 3, "high"))
layout(low.union(high).union(low))
val both = low.partitionBy(new HashPartitioner(2)).union(high.partitionBy(new HashPartitioner(2)))
layout(both)
layout(both.reduceByKey((a, b) => a + b))
layout(both.union(high.partitionBy(new HashPartitioner(3))))
layout(low.union(high).reduceByKey((a, b) => a + b))
println(both.union(both).toDebugString)
