val training = sc.parallelize(Seq(
  "spam" -> "win money now", "spam" -> "free money offer", "ham" -> "lunch at noon",
  "ham" -> "project meeting at noon", "ham" -> "send the money report"))

val docsPerClass = training.countByKey()
val tokens = training.flatMapValues(_.split(" "))
val wordCounts = tokens.countByValue()
val wordsPerClass = tokens.countByKey()
val vocab = tokens.values.distinct.count
val nDocs = docsPerClass.values.sum

def score(label: String, text: String) =
  math.log(docsPerClass(label).toDouble / nDocs) +
    text.split(" ").map(w => math.log((wordCounts.getOrElse((label, w), 0L) + 1.0) / (wordsPerClass(label) + vocab))).sum

println(docsPerClass + " vocabulary " + vocab)
for (t <- List("free money", "meeting at lunch")) {
  val scores = docsPerClass.keys.toList.sorted.map(l => l -> score(l, t))
  println(t + " => " + scores.maxBy(_._2)._1 + scores.map(s => f"${s._2}%.3f").mkString(" (", " vs ", ")"))
}
