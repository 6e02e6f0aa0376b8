val text = sc.textFile("data/lighthouse.txt")
val vowels = "aeiou".toSet

val freq = text.flatMap(_.toLowerCase.toCharArray).filter(_.isLetter).map(c => (c, 1)).reduceByKey(_ + _)
val total = freq.values.reduce(_ + _)

freq.sortBy(_._2, false).take(6).foreach { case (c, n) =>
  printf("%c %3d %5.1f%% %s\n", c, n, n * 100f / total, "#" * (n / 4))
}
println(freq.filter(p => vowels(p._1)).collect().toMap)
val missing = ('a' to 'z').diff(freq.keys.collect())
println("unused: " + missing)
