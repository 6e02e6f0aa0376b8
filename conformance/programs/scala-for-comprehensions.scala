val triples = sc.parallelize(1 to 20, 4).flatMap { c =>
  for {
    a <- 1 until c
    b <- a until c
    square = a * a + b * b
    if square == c * c
  } yield (a, b, c)
}
println(triples.collect().toList)

val doubled = for (t <- triples) yield t._3 * 2
println(doubled.collect().mkString(" "))

for (i <- 1 to 3; j <- 1 to i) print(s"${i * j}" + (if (j == i) "\n" else " "))
println(for (i <- 10 to 1 by -3) yield i)
println(for (c <- "abc") yield c.toUpper)
println(for ((k, v) <- Map("x" -> 1, "y" -> 2)) yield (v, k))
println(for (Some(n) <- List(Some(1), None, Some(3))) yield n)
