trait Cleaner extends Serializable {
  def clean(s: String): String
  def cleanAll(words: Seq[String]): Seq[String] = words.map(clean)
}

val shout = new Cleaner {
  def clean(s: String) = s.toUpperCase + "!"
}
val byLastLetter = new Ordering[String] {
  def compare(a: String, b: String): Int = a.reverse compare b.reverse
}

val words = sc.parallelize(Seq("pear", "banana", "fig", "melon"))
println(words.map(shout.clean).collect().toList)
println(shout.cleanAll(words.takeOrdered(3)(byLastLetter).toList))

val pairsUp = words.coalesce(1).mapPartitions(source => new Iterator[String] {
  def hasNext: Boolean = source.hasNext
  def next(): String = source.next() + "+" + source.next()
})
pairsUp.foreach(println)
