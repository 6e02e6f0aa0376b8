// The second job starts from the cache.
val squares = sc
  .parallelize(1 to 4, 2)
  .map(n => n + 1)
  .map(n => n * n)
  .cache()

println(squares.count())
println(squares.reduce(_ + _))
