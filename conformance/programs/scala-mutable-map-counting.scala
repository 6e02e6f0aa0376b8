import scala.collection.mutable

val words = sc.textFile("data/harbour.txt").flatMap(_.split(" ")).filter(_.nonEmpty)

val perPartition = words.mapPartitions { it =>
  val seen = mutable.Map[Char, Int]().withDefaultValue(0)
  for (word <- it) seen(word.head) += 1
  seen.iterator
}
println(perPartition.collect().mkString(" "))

val byLength = new mutable.HashMap[Int, mutable.ListBuffer[String]]()
words.take(9).foreach(w => byLength.getOrElseUpdate(w.length, mutable.ListBuffer()) += w)
println(byLength)

val prices = mutable.Map("tea" -> 2, "coffee" -> 3)
prices("cocoa") = 4
prices += ("juice" -> 5)
prices -= "tea"
println(prices.put("coffee", 6))
println(prices)
