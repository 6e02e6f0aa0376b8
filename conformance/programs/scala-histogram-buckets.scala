val ages = sc.textFile("data/members.csv").zipWithIndex().filter(_._2 > 0).keys.map(_.split(",")(2).toDouble)

val (edges, counts) = ages.histogram(4)
println(edges.mkString(", "))
println(counts.mkString(", "))
for (i <- counts.indices) {
  println(f"${edges(i)}%5.1f - ${edges(i + 1)}%5.1f | ${"*" * counts(i).toInt}")
}

val custom = ages.histogram(Array(0.0, 21.0, 35.0, 100.0))
println(Seq("young", "adult", "older").zip(custom).toMap)
