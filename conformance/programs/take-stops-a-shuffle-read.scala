// Records read are reported only once a shuffle has been read to its end.
val spread = sc.parallelize(1 to 20, 2).repartition(4)
println(spread.take(2).mkString(","))
println(spread.take(5).mkString(","))
println(spread.coalesce(1).take(7).mkString(","))
