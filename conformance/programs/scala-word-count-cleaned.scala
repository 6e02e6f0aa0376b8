val text = sc.textFile("data/orchard.txt")
val stopWords = Set("the", "and", "in", "it", "of", "but", "by")

val counts = text
  .flatMap(line => line.toLowerCase.split("[^a-z']+"))
  .filter(word => word.nonEmpty && !stopWords.contains(word))
  .map(word => (word, 1))
  .reduceByKey(_ + _)

println("Distinct words: " + counts.count())
counts.sortBy { case (word, n) => (-n, word) }.take(6).foreach {
  case (word, n) => println(f"$word%-10s$n%3d")
}
println(stopWords)
