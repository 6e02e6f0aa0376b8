val readings = sc.parallelize(List(50.0, 40.0, 40.5, 70.25, 12.0, 99.9, 3.0), 3)

val maxima = readings.glom().map((value: Array[Double]) => value.max)
println(maxima.collect().mkString(" + ") + " = " + maxima.reduce(_ + _))

val weights = List(0.2, 0.3, 0.5)
val weighted = readings.glom().map(a => a.zip(weights).foldLeft(0.0) { case (acc, (v, w)) => acc + v * w })
weighted.collect().foreach(println)

// with more partitions than elements, some arrays are empty
val sparse = readings.repartition(10).glom()
println(sparse.map(_.length).collect().mkString(","))
println(sparse.map(_.maxOption).filter(_.isDefined).count())
println(readings.coalesce(6).getNumPartitions + " " + readings.coalesce(6, shuffle = true).getNumPartitions)
