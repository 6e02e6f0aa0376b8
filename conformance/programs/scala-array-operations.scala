val grid = Array.ofDim[Int](3, 4)
val cells = sc.parallelize(for (r <- 0 until 3; c <- 0 until 4 if (r + c) % 2 == 0) yield (r, c))
for ((r, c) <- cells.collect()) grid(r)(c) = r * 10 + c
println(grid.map(_.mkString("\t")).mkString("\n"))

val weights = new Array[Double](3)
weights(1) += 2
println(weights.mkString(", "))
println(new Array[String](2).toList)
val copy = weights.clone()
println((copy == weights) + " ".concat(copy.sameElements(weights).toString))
println(java.util.Arrays.toString(grid(2)))
val sums = cells.map { case (r, c) => r - c }.collect()
scala.util.Sorting.quickSort(sums)
println(sums.toBuffer)
println((Array.range(0, 3) ++ Array.fill(2)(9)).slice(1, 4).toList)
