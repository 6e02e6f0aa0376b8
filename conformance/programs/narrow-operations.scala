// Narrow operations keep each element in its partition and add no stage.
import org.apache.spark.rdd.RDD
def show(value: Any): String = String.valueOf(value)
def layout[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => part.map(show).mkString(",")).mkString("|"))

val phrases = sc.parallelize(List("red fox", "owl", "old grey heron", "elk", "shy doe"), 3)
val words = phrases.flatMap(phrase => phrase.split(" "))
layout(words)
layout(words.filter(word => word.length > 3))
val byLength = words.keyBy(word => word.length)
layout(byLength.mapValues(word => word.toUpperCase()))
layout(byLength.flatMapValues(word => word.split("o").filter(_.nonEmpty)))
layout(byLength.keys.union(byLength.values.map(_.indexOf("e"))))
layout(words.mapPartitions(part => Iterator(part.size)))
layout(words.mapPartitionsWithIndex((index, part) => part.toList.reverse.iterator.map(word => (index, word))))
