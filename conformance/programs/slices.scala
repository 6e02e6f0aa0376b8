// parallelize cuts a collection into even slices, and keeps the empty ones.
import org.apache.spark.rdd.RDD
def show(value: Any): String = String.valueOf(value)
def layout[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => part.map(show).mkString(",")).mkString("|"))
def range(size: Int): Seq[Int] = 0 until size

for (slices <- List(1, 3, 4, 7, 10, 13)) layout(sc.parallelize(range(10), slices))
layout(sc.makeRDD(List("a", "b", "c")))
layout(sc.makeRDD(List("only"), 5))
layout(sc.parallelize(range(0), 3))
