val data = Array(1, 2, 3, 4, 5)
var counter = 0
var rdd = sc.parallelize(data)

// Wrong: Don't do this!!
rdd.foreach(x => counter += x)
println("Counter value: " + counter)

val accum = sc.longAccumulator("My Accumulator")
rdd.foreach(x => accum.add(x))
println("Accumulator value: " + accum.value)
println(s"count=${accum.count} sum=${accum.sum} avg=${accum.avg}")

rdd.collect().foreach(x => counter += x)
println("After collect: " + counter)
