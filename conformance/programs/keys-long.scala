// A Long hashes one way as a key, and another way as a field of a tuple.
import org.apache.spark.HashPartitioner
import org.apache.spark.rdd.RDD
def show(value: Any): String = String.valueOf(value)
def layout[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => part.map(show).mkString(",")).mkString("|"))

val longs = sc.parallelize(List(1L, -1L, 0L, -2L, 4294967296L, 4294967297L, -5000000000L, 9007199254740993L, -9223372036854775808L, 7L, -1L), 2)
layout(longs.map(key => (key, 1)).partitionBy(new HashPartitioner(5)))
layout(longs.map(key => (key, 1)).reduceByKey((a, b) => a + b, 3))
layout(longs.map(key => ((key, "x"), 1)).reduceByKey((a, b) => a + b, 3))
layout(longs.sortBy(key => key, false, 3))
