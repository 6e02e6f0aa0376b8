sc.setCheckpointDir("checkpoints")

val nums = sc.parallelize(1 to 4, 2)
val squares = nums.map(n => n * n)
squares.checkpoint()

// A second job saves the checkpoint.
println(squares.count())

// This one no longer knows of nums.
val next = squares.map(_ + 1)
println(next.collect().mkString(" "))
