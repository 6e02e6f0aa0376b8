// Shuffle output that already exists has a location, and coalesce then groups by it.
import org.apache.spark.HashPartitioner
import org.apache.spark.rdd.RDD
def show(value: Any): String = String.valueOf(value)
def layout[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => part.map(show).mkString(",")).mkString("|"))
def range(size: Int): Seq[Int] = 0 until size

def computed(size: Int, count: Int) = { val keys = sc.parallelize(range(size), 2).map(n => (n, n)).partitionBy(new HashPartitioner(count)).keys; keys.count(); keys }
val full = computed(12, 12)
for (count <- List(1, 2, 3, 5, 12, 15)) layout(full.coalesce(count))
layout(computed(40, 40).coalesce(4))
val partlyEmpty = computed(4, 9)
for (count <- List(2, 3, 6)) layout(partlyEmpty.coalesce(count))
layout(full.union(sc.parallelize(List(100, 101, 102), 3)).coalesce(4))
layout(sc.parallelize(range(20), 2).map(n => (n, n)).reduceByKey((a, b) => a + b, 6).sortByKey().keys.coalesce(2))
