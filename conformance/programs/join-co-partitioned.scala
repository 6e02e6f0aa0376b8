// A side that already has the join's partitioner is not shuffled again.
import org.apache.spark.HashPartitioner
import org.apache.spark.rdd.RDD
def show(value: Any): String = String.valueOf(value)
def layout[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => part.map(show).mkString(",")).mkString("|"))
def range(size: Int): Seq[Int] = 0 until size

val plain = sc.parallelize(range(8), 2).map(n => (n % 6, n))
val left = plain.partitionBy(new HashPartitioner(3))
val right = plain.reduceByKey((a, b) => a + b, 3)
layout(left.join(right))
layout(left.join(plain))
layout(left.mapValues(n => n + 1).filter(pair => true).join(right))
layout(left.map(pair => pair).join(right))
layout(left.join(right, 2))
layout(left.join(plain.groupByKey(4).flatMapValues(group => group)))
