val plays = sc.parallelize(Seq(
  ("rock", ("Anvil", 310)), ("jazz", ("Blue", 120)), ("rock", ("Cinder", 990)), ("pop", ("Dazzle", 45)),
  ("rock", ("Ember", 500)), ("jazz", ("Fog", 640)), ("jazz", ("Gin", 300)), ("rock", ("Husk", 20))), 3)

def keepTop(n: Int)(xs: List[(String, Int)]) = xs.sortBy(-_._2).take(n)
val top2 = keepTop(2) _

val best = plays.aggregateByKey(List.empty[(String, Int)])((acc, s) => top2(s :: acc), (l, r) => top2(l ++ r))
best.flatMapValues(_.zipWithIndex).map { case (genre, ((song, n), i)) => s"$genre #${i + 1} $song ($n)" }
  .collect().foreach(println)
println(best.lookup("jazz").flatten.unzip)
