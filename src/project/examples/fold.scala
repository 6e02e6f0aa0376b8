val nums = sc.parallelize(1 to 5, 3)

// Not 20: every partition starts from 5,
// and so does the driver. Try 6 partitions:
// an empty one counts too.
println(nums.fold(5)(_ + _))

// Not 13: the driver squares the parts again.
val two = sc.parallelize(Seq(2, 3), 2)
println(two.fold(0)((a, b) => a + b * b))

// aggregate has a second function for them.
println(two.aggregate(0)(
  (sum, n) => sum + n * n,
  _ + _))
