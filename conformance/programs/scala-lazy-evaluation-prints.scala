val nums = sc.parallelize(1 to 6, 2)
println("defining the transformations")
val doubled = nums.map { n =>
  println(s"  map($n)")
  n * 2
}
val big = doubled.filter { n =>
  println(s"  filter($n)")
  n > 4
}
println("nothing has run yet")
println("first = " + big.first)
println("now count")
println("count = " + big.count)
