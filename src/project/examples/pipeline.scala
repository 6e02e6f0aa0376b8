// Each element runs through the whole stage
// before the next one starts.
val numbers = sc.parallelize(1 to 9, 3)

val odd = numbers
  .filter(_ % 2 == 1)
val squares = odd
  .map(n => n * n)

println(squares.collect().mkString(", "))
