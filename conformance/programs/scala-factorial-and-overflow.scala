val n = 25
val ints = sc.parallelize(1 to n, 4)

println("Int:    " + ints.reduce(_ * _))
println("Long:   " + ints.map(_.toLong).reduce(_ * _))
println("Double: " + ints.map(_.toDouble).reduce(_ * _))
println("BigInt: " + ints.map(BigInt(_)).reduce(_ * _))

val many = sc.parallelize(1 to 100000)
println(many.reduce(_ + _))
println(sc.parallelize(1L to 100000L).reduce(_ + _))
println(many.map(_.toLong).reduce(_ + _) / many.count().toDouble)
