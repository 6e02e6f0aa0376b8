def expensive(n: Int): Int = {
  println(s"computing $n")
  n * n
}
val plain = sc.parallelize(1 to 4).map(expensive)
println("sum " + plain.reduce(_ + _))
println("max " + plain.max)

println("***** with cache *****")
val cached = sc.parallelize(1 to 4).map(expensive).cache()
println("first " + cached.first)
println("sum " + cached.reduce(_ + _))
println("max " + cached.max)
