// Two shuffles of one RDD are two stages; one shuffle reached by two paths is one.
import org.apache.spark.rdd.RDD
def show(value: Any): String = String.valueOf(value)
def layout[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => part.map(show).mkString(",")).mkString("|"))
def range(size: Int): Seq[Int] = 0 until size

val pairs = sc.parallelize(range(7), 2).map(n => (n % 3, n))
layout(pairs.join(pairs))
val sums = pairs.reduceByKey((a, b) => a + b)
layout(sums.join(sums))
val top = pairs.reduceByKey((a, b) => a * b, 3)
val left = top.map(pair => pair).reduceByKey((a, b) => a + b, 2)
val right = top.values.keyBy(n => n % 3).groupByKey(4).flatMapValues(group => group)
layout(left.join(right))
layout(left.union(right).union(top))
