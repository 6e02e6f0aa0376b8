import org.apache.spark.util.AccumulatorV2
class Longest(var best: String = "") extends AccumulatorV2[String, String] {
  def isZero = best.isEmpty
  def copy() = new Longest(best)
  def reset(): Unit = best = ""
  def add(word: String): Unit = if (word.length > best.length) best = word
  def merge(other: AccumulatorV2[String, String]): Unit = add(other.value)
  def value = best
}
val seen = sc.longAccumulator("seen")
val halves = sc.doubleAccumulator
println(s"$seen ${seen.isZero} ${halves.id}")
val words = sc.parallelize(List("pear", "fig", "banana", "kiwi", "cherry"), 3).map { w => seen.add(1); halves.add(0.5); w }
println(seen.value)
words.count()
println(s"${seen.value} ${halves.value} ${seen.count} ${seen.sum}")
words.first()
println(seen.value)
val lengths = words.map(w => (w.length, 1)).reduceByKey(_ + _)
lengths.count(); lengths.count()
println(seen.value)
words.sortBy(_.length).count()
println(seen.value)
words.zipWithIndex().count()
println(seen.value)
seen.reset(); seen.add(100)
words.foreach(_ => println(s"task has ${seen.value}"))
println(seen)
val all = sc.collectionAccumulator[String]("all")
words.foreach(all.add)
println(s"${all.id} ${all.value}")
val longest = new Longest
try words.foreach(longest.add) catch { case e: Exception => println(e.getMessage) }
sc.register(longest, "longest")
words.foreach(longest.add)
println(longest)
try sc.register(longest) catch { case e: Exception => println(e.getMessage) }
seen.reset()
try words.coalesce(2).foreach(w => if (w == "cherry") throw new IllegalStateException("no")) catch { case e: Exception => println(seen.value) }
