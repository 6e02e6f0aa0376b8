// reduce runs its job before it finds that there is nothing to reduce.
val nothing = sc.parallelize(List(1, 2, 3), 3).filter(n => n > 3)
println("before")
println(nothing.reduce((a, b) => a + b))
