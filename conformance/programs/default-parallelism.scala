// parallelism: 5
// The default decides how sources are sliced; shuffles follow their parents instead.
import org.apache.spark.rdd.RDD
def show(value: Any): String = String.valueOf(value)
def layout[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => part.map(show).mkString(",")).mkString("|"))
def range(size: Int): Seq[Int] = 0 until size

val numbers = sc.parallelize(range(12))
layout(numbers)
layout(sc.parallelize(range(12), 3).map(n => (n % 4, n)).reduceByKey(_ + _))
layout(numbers.map(n => n % 7).distinct())
layout(sc.parallelize(range(6), 2).sortBy(n => 9 - n))
println(sc.textFile("data/harbour.txt").getNumPartitions)
