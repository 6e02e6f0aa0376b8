val edges = sc.textFile("data/links.txt").filter(!_.startsWith("#")).map { line =>
  val parts = line.split("\\s+")
  (parts(0), parts(1))
}
val links = edges.groupByKey()
var ranks = links.mapValues(_ => 1.0)

for (i <- 1 to 4) {
  val shares = links.join(ranks).values.flatMap { case (targets, rank) =>
    targets.map(target => (target, rank / targets.size))
  }
  ranks = shares.reduceByKey(_ + _).mapValues(0.15 + 0.85 * _)
}

ranks.collect().sortBy(-_._2).foreach { case (page, rank) => println(s"Page $page scores $rank") }
