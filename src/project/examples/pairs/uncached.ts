// Each job starts again from the source.
const squares = sc
  .parallelize([1, 2, 3, 4], 2)
  .map((n) => n + 1)
  .map((n) => n * n);

println(squares.count());
println(squares.reduce((a, b) => a + b));
