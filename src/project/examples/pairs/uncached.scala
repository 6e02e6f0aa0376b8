// Each job starts again from the source.
val squares = sc
  .parallelize(1 to 4, 2)
  .map(n => n + 1)
  .map(n => n * n)

println(squares.count())
println(squares.reduce(_ + _))
