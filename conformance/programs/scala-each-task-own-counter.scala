// Trying to number rows with a var: every task gets its own copy
val letters = sc.parallelize('a' to 'f', 3)
var id = 100

val numbered = letters.map { c =>
  id += 1
  (id, c)
}
println(numbered.collect().mkString(" "))
println("on the driver id is still " + id)

val right = letters.zipWithIndex().map { case (c, i) => (i + id + 1, c) }
println(right.collect().mkString(" "))
