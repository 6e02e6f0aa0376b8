val factors = sc.broadcast(Array(1, 2, 3))
println(factors.value.mkString(","))

val rdd = sc.parallelize(0 until 6).map(i => i * factors.value(i % 3))
println(rdd.collect().toList)

factors.unpersist()
println("after unpersist it is sent again: " + rdd.sum)

factors.destroy()
val attempt = scala.util.Try(factors.value)
println("usable after destroy? " + attempt.isSuccess)
attempt.failed.foreach(e => println(e.getClass.getSimpleName))
