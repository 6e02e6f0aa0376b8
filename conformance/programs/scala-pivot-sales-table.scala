val sales = sc.parallelize(List(
  ("North", "Q1", 1200), ("South", "Q1", 800), ("North", "Q2", 1500), ("East", "Q3", 430),
  ("South", "Q3", 990), ("North", "Q1", 300), ("East", "Q2", 12750)))

val quarters = sales.map(_._2).distinct.collect.sorted
val table = sales.map { case (r, q, v) => (r, Map(q -> v)) }
  .reduceByKey((m1, m2) => m1 ++ m2.map { case (k, v) => k -> (v + m1.getOrElse(k, 0)) })

val line = "+" + "-" * 8 + ("+" + "-" * 8) * quarters.length + "+"
println(line)
println(("Region" +: quarters).map(h => "%-8s".format(h)).mkString("|", "|", "|"))
println(line)
table.sortByKey().collect().foreach { case (region, m) =>
  val cells = quarters.map(q => m.get(q).fold("       -")(v => f"$v%,8d"))
  println(f"|$region%-8s|" + cells.mkString("|") + "|")
}
println(line)
