import scala.collection.immutable.{ListMap, SortedMap, TreeMap, TreeSet}

val units = sc.textFile("data/orders.csv").map(_.split(",")).map(f => (f(3), f(5).toInt)).reduceByKey(_ + _).collect()

val alphabetical = TreeMap(units: _*)
println(alphabetical)
println(alphabetical.head + " to " + alphabetical.lastKey)
println(ListMap(units.sortBy(u => (-u._2, u._1)): _*))
println(SortedMap(3 -> "c", 1 -> "a") + (2 -> "b"))
val sizes = TreeSet(units.map(_._2): _*)
println(sizes)
println(sizes.takeRight(2))
