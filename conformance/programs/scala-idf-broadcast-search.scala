val corpus = sc.parallelize(Seq("crow", "fox", "hare").map(n => n -> sc.textFile(s"data/fables/$n.txt").collect().mkString(" ")))
val tokens = corpus.mapValues(_.split(" ").toList).cache()
val n = tokens.count().toDouble

val idf = sc.broadcast(tokens.flatMap(_._2.distinct).countByValue().map { case (w, df) => w -> math.log10(n / df) }.toMap.withDefaultValue(0.0))

def search(query: String): Seq[(String, Double)] = {
  val terms = query.split(" ")
  tokens.mapValues(ws => terms.map(t => ws.count(_ == t) * idf.value(t)).sum).filter(_._2 > 0).collect().sortBy(-_._2).toList
}
Seq("the grapes", "a jug", "wolf").foreach { q =>
  val hits = search(q).map { case (d, s) => f"$d ($s%.3f)" }
  println(s"'$q': " + (if (hits.isEmpty) "no results" else hits.mkString(", ")))
}
