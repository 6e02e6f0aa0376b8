var counter = 0
val numbers = sc.parallelize(1 to 5)

// Each task changes its own copy
numbers.foreach(n => counter += n)
println("after foreach: " + counter)

numbers.collect().foreach(n => counter += n)
println("after collect: " + counter)

var factor = 2
val scaled = numbers.map(_ * factor)
factor = 10
println(scaled.collect().toList)
