val distances = sc.parallelize(Seq("12.5", "14.1", "9.8", "11.0", "13.3", "250.0", "10.4", "12.9", "8.75"), 3).map(_.toDouble)

val stats = distances.stats()
println(stats)
val stddev = stats.stdev
val mean = stats.mean
println(s"count=${stats.count} mean=$mean stdev=$stddev max=${stats.max}")

val reasonable = distances.filter(x => math.abs(x - mean) < 2 * stddev)
println(reasonable.collect().toList)
println("sum " + reasonable.sum())
println("mean " + reasonable.mean())
println("variance " + reasonable.variance())
println("sample stdev " + reasonable.sampleStdev())
