val stop = sc.broadcast(Set("the", "and", "a", "is", "in", "of", "at", "he"))
val dropped = sc.longAccumulator("dropped")

val words = sc.textFile("data/lighthouse.txt")
  .flatMap("[a-z']+".r findAllIn _.toLowerCase)
  .filter { w =>
    val keep = !stop.value.contains(w)
    if (!keep) dropped add 1
    keep
  }
  .persist()

println(s"kept ${words.count}, dropped ${dropped.value}")
words.map((_, 1)).reduceByKey(_ + _).takeOrdered(4)(Ordering.by { case (w, n) => (-n, w) }).foreach(println)
println(s"still dropped ${dropped.value}")
