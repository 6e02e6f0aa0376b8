// Strings hash and sort by UTF-16 code unit, so an emoji sorts before a full-width letter.
import org.apache.spark.rdd.RDD
def show(value: Any): String = String.valueOf(value)
def layout[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => part.map(show).mkString(",")).mkString("|"))

val words = sc.parallelize(List("été", "Zug", "数据", "😀", "ｚ", "ß", "zug", "данные", "été", "𝒳", "Éa", "数据", "10", "9"), 3)
layout(words.map(word => (word, word.length)).reduceByKey((a, b) => a + b))
layout(words.sortBy(word => word))
layout(words.distinct(2).sortBy(word => word, false))
