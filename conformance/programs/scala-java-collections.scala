import java.util.{ArrayList, HashMap}
import scala.jdk.CollectionConverters._

val fruit = sc.parallelize(Seq("pear", "fig", "plum", "fig", "apple", "pear", "quince", "fig"), 2)

val lists = fruit.mapPartitions { it =>
  val list = new ArrayList[String]()
  it.foreach(list.add)
  Iterator(list)
}.collect()
lists.foreach(list => println(list.size() + " " + list + " " + list.get(0)))

val counts = new HashMap[String, Int]()
for (name <- fruit.collect()) counts.put(name, counts.getOrDefault(name, 0) + 1)
println(counts)
println(counts.containsKey("kiwi") + " " + counts.keySet())
val entries = counts.entrySet().iterator()
while (entries.hasNext) {
  val entry = entries.next()
  println(entry.getKey + " -> " + entry.getValue)
}
println(lists(0).asScala.map(_.length))
