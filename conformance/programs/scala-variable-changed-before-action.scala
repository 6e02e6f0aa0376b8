var threshold = 3
val numbers = sc.parallelize(1 to 10)
val above = numbers.filter(_ > threshold)
println(above.count())

threshold = 8
println(above.count())

above.cache()
println(above.collect().mkString(","))
threshold = 0
println(above.collect().mkString(","))
above.unpersist(true)
println(above.collect().mkString(","))
