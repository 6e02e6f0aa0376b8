val touched = sc.longAccumulator("rows computed")
val rdd = sc.range(0, 100, 1, 4).map { n => touched.add(1); n * n }

println(rdd.take(3).toList + " uncached: " + touched.value)
touched.reset()

rdd.cache()
println(rdd.take(3).toList + " cached: " + touched.value)
println(rdd.count() + " after count: " + touched.value)
println(rdd.top(1).head + " after top: " + touched.value)
