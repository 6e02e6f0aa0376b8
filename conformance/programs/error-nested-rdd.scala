// An RDD can be shipped to a task, but not used there.
val inner = sc.parallelize(List(1, 2, 3))
val nested = sc.parallelize(List(10), 1).map(n => inner.count() + n)
println("defined")
println(nested.first())
