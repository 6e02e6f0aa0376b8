val side = sc.range(1, 21)
val triples = side.cartesian(side)
  .filter { case (a, b) => a < b }
  .map { case (a, b) => (a, b, math.hypot(a, b)) }
  .filter(t => t._3.isWhole)

triples.collect().foreach(println)

val suits = sc.parallelize("♠♥♦♣".toList, 1)
val ranks = sc.parallelize((2 to 10).map(_.toString) ++ Seq("J", "Q", "K", "A"))
val deck = ranks.cartesian(suits).map { case (r, s) => r + s }
println(deck.count + " cards, hand: " + deck.takeSample(withReplacement = false, num = 5, seed = 99).mkString(" "))
