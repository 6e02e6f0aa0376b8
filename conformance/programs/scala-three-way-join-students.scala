val students = sc.parallelize(Seq((1, "Ada"), (2, "Bo"), (3, "Cleo"), (4, "Dev")))
val enrolled = sc.parallelize(Seq((1, "CS101"), (1, "MA201"), (2, "CS101"), (3, "PH110"), (5, "MA201")))
val courses  = sc.parallelize(Map("CS101" -> ("Programming", 6), "MA201" -> ("Algebra", 4), "PH110" -> ("Optics", 3)).toSeq)

val step1 = students join enrolled
step1.collect foreach println

val step2 = step1.values.map(_.swap).join(courses)
val credits = step2.map { case (_, (name, (_, c))) => (name, c) }.reduceByKey(_ + _)
println(credits.collect.sortBy(-_._2).map { case (n, c) => s"$n=$c" }.mkString("; "))
println(step2.first)
println(credits.toDebugString)
