import scala.collection.mutable
import org.apache.spark.SparkConf

sc.parallelize(Seq(mutable.LinkedHashMap("b" -> 1, "a" -> 2)), 1).saveAsObjectFile("maps")
val map = sc.objectFile[mutable.LinkedHashMap[String, Int]]("maps").first()
println(map.getClass.getName)
println(map.toMap)
map("c") = 3
println(map)
sc.parallelize(Seq(mutable.LinkedHashSet(3, 1)), 1).saveAsObjectFile("sets")
val set = sc.objectFile[mutable.LinkedHashSet[Int]]("sets").first()
set += 2
println((set.getClass.getName, set, set.toSet))

def show(value: => Any): Unit = println(try value catch { case e: IllegalArgumentException => e.isInstanceOf[NumberFormatException] + " " + e.getMessage })
val conf = new SparkConf().set("n", "12").set("half", "1.5").set("padded", " 1").set("yes", "TRUE").set("word", "yes")
for (key <- Seq("n", "half", "padded", "word", "absent")) show(conf.getInt(key, 7))
for (key <- Seq("yes", "word", "absent")) show(conf.getBoolean(key, false))
