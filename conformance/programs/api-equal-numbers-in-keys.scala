// Inside a tuple, numbers that are == make one key, whatever their types or signs.
val zeros = sc.parallelize(Seq(((0.0, "a"), 1), ((-0.0, "a"), 2), ((1.5, "a"), 4), ((-0.0, "a"), 8)), 2)
println(zeros.reduceByKey(_ + _).glom().collect().map(_.toList).toList)
println(zeros.groupByKey(3).mapValues(_.toList).collect().toList)
println(zeros.keys.distinct().count())
val mixed = sc.parallelize(Seq[((Any, Int), Int)](((1, 1), 1), ((1L, 1), 2), ((1.0, 1), 4), ((2, 1), 8)), 2)
println(mixed.reduceByKey(_ + _).collect().toList)
println(mixed.join(mixed).count())
println(mixed.subtractByKey(sc.parallelize(Seq[((Any, Int), Int)](((1L, 1), 0)))).collect().toList)
