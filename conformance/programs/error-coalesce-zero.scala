// coalesce checks its argument at once.
val numbers = sc.parallelize(List(1, 2, 3))
numbers.coalesce(0)
println("not reached")
