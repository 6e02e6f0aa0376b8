val edges = sc.textFile("data/follows.txt")
  .filter(!_.startsWith("#"))
  .map { l => val p = l.split("\\s+"); (p(0).toLong, p(1).toLong) }
  .map { case (a, b) => if (a < b) (a, b) else (b, a) }
  .distinct()

val degrees = edges.flatMap { case (a, b) => Seq(a, b) }.map((_, 1)).reduceByKey(_ + _)
println("degrees: " + degrees.sortByKey().collect().mkString(" "))

val wedges = edges.join(edges).filter { case (_, (x, y)) => x < y }.map { case (v, xy) => (xy, v) }
val triangles = wedges.join(edges.map(e => (e, ()))).map { case ((x, y), (v, _)) => List(v, x, y) }
triangles.collect().foreach(t => println(t.mkString("-")))
println(s"${triangles.count()} triangles")
