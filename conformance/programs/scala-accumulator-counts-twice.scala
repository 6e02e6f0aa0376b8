val acc = sc.longAccumulator
val mapped = sc.parallelize(1 to 10).map { x => acc.add(1); x * 2 }

mapped.count()
println("after count: " + acc.value)
mapped.collect()
println("after collect: " + acc.value)

acc.reset()
mapped.cache()
mapped.count()
mapped.collect()
mapped.reduce(_ + _)
println("three actions, cached: " + acc.value)

mapped.unpersist(blocking = true)
mapped.first()
println("after unpersist and first: " + acc.value)
