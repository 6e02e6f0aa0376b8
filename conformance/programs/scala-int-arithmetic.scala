val numbers = sc.parallelize(List(7, -7, 9, 100))
println(numbers.map(_ / 2).collect().toList)
println(numbers.map(_ % 4).collect().toList)
println(numbers.map(_ / 2.0).collect().toList)
println(numbers.map(n => Math.floorMod(n, 4)).collect().toList)

// An Int wraps round silently
println(Int.MaxValue + 1)
println(sc.parallelize(1 to 15).reduce(_ * _))
println(sc.parallelize(1 to 100000, 4).reduce(_ + _))
println(sc.parallelize(1 to 100000, 4).map(_.toLong).reduce(_ + _))
println(math.abs(Int.MinValue))
println(3000000000L.toInt + " " + 3.99.toInt + " " + (-3.99).toInt + " " + 1e12.toInt)
println(200.toByte + " " + 70000.toShort)
