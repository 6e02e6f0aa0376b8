lazy val threshold = {
  println("working out the threshold")
  3
}
val eager = { println("eager runs now"); 10 }
def everyTime = { println("def runs again"); 1 }

val lengths = sc.parallelize(Seq("a", "tree", "of", "words")).map { word =>
  println(s"measuring $word")
  word.length
}
println("no job yet")
val limit = threshold + everyTime - everyTime
println(lengths.filter(_ > limit).count())
println(threshold + eager)
