val a = Set(3, 1, 4, 1, 5)
val b = (1 to 10).toSet
println(a)
println(b)
println(a + 9)
println(b diff a)
println(a intersect b)
println(a | Set(20, 30))
println(a subsetOf b)
println(b.map(_ % 3))

val tags = sc.parallelize(Seq(("ann", "jazz"), ("bob", "folk"), ("ann", "rock"), ("ann", "soul"), ("ann", "punk"), ("ann", "ska"), ("bob", "folk")))
tags.mapValues(Set(_)).reduceByKey(_ ++ _).collect().foreach(println)
println(tags.values.filter(Set("ska", "folk")).count())
