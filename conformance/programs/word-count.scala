// The classic, with the order in which the counts come back.
import org.apache.spark.rdd.RDD
def show(value: Any): String = String.valueOf(value)
def layout[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => part.map(show).mkString(",")).mkString("|"))

val words = sc.textFile("data/harbour.txt").flatMap(line => line.split(" ")).filter(word => word.length > 0)
val counts = words.map(word => (word, 1)).reduceByKey((a, b) => a + b)
layout(counts)
counts.sortBy(_._2, false).take(6).foreach(println)
println(counts.toDebugString)
