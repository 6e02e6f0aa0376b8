val scores = sc.parallelize(Seq(
  "red ada 91", "blue bo 78", "red cy 67", "blue di 95",
  "red ed 88", "blue flo 83", "green gus 70", "red hal 99"), 3)

val best = scores.map { line =>
  val Array(team, player, score) = line.split(" ")
  (team, (player, score.toInt))
}.groupByKey().mapValues(players => players.toList.sortWith(_._2 > _._2).take(2))

best.collect().foreach { case (team, top) =>
  println(team.capitalize + ":")
  top.zipWithIndex.foreach { case ((player, score), i) => println(s"\t${i + 1}. $player ($score)") }
}
