val prices = sc.parallelize(Seq("19.99", "0.10", "0.20", "5.005"))

println(prices.map(_.toDouble).reduce(_ + _))
val exact = prices.map(BigDecimal(_)).reduce(_ + _)
println(exact)
println(exact.setScale(2, BigDecimal.RoundingMode.HALF_UP))
println(BigDecimal(2.0 / 3).setScale(3, BigDecimal.RoundingMode.HALF_UP).toDouble)

val factorial = sc.parallelize(1 to 30).map(BigInt(_)).reduce(_ * _)
println(factorial)
println(factorial.toString.map(_.asDigit).sum)
println(BigInt(2).pow(70) % 1000)
