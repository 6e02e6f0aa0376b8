def factorial(n: Int): Long = if (n <= 1) 1 else n * factorial(n - 1)

sc.parallelize(Seq(5, 13, 20, 21, 25)).map(n => s"$n! = ${factorial(n)}").collect().foreach(println)

val ids = sc.parallelize(Seq(9007199254740993L, 9007199254740995L, 12L))
println(ids.reduce(_ + _))
println(ids.max() / 10 + " remainder " + ids.max() % 10)
println(ids.map(_.toDouble).collect().mkString(" "))
println(Long.MaxValue + 1 == Long.MinValue)
val millisPerYear = 365 * 24 * 60 * 60 * 1000
val millisPerYearLong = 365L * 24 * 60 * 60 * 1000
println(s"$millisPerYear versus $millisPerYearLong")
println(1L << 40)
println(sc.parallelize(1L to 10L, 3).map(n => n * n * 1000000000).collect().last)
