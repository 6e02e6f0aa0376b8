val stock = sc.parallelize(Seq("nut" -> 5, "bolt" -> 2, "nut" -> 1, "pin" -> 9)).reduceByKey(_ + _).sortByKey().collect().toMap

println(stock.map { case (k, v) => (k.toUpperCase, v * 2) })
println(stock.map(_._2))
println(stock.mapValues(_ + 1).toList)
println(stock.filterKeys(_ != "nut").toMap)
println(stock.contains("nut") && !stock.isEmpty)
println(stock.foldLeft(0) { case (sum, (_, n)) => sum + n })
println(stock.mkString("{", "; ", "}"))
println(stock.values)
println(stock.keys.toList.groupMapReduce(_.length)(_ => 1)(_ + _))
var merged = Map.empty[String, Int]
for ((k, v) <- stock.toList ++ List("pin" -> 1)) merged += k -> (merged.getOrElse(k, 0) + v)
println(merged)
