val z = sc.parallelize(List(1,2,3,4,5,6), 2)
println(z.aggregate(0)(math.max(_, _), _ + _))
println(z.aggregate(5)(math.max(_, _), _ + _))
println(z.fold(0)(_ + _))
println(z.fold(10)(_ + _))
println(z.repartition(4).fold(10)(_ + _))

val s = sc.parallelize(List("12","23","345",""), 2)
println(s.aggregate("")((x,y) => math.max(x.length, y.length).toString, (x,y) => (x.toList ++ y).sorted.mkString))

val (sum, n) = z.aggregate((0, 0))(
  (acc, value) => (acc._1 + value, acc._2 + 1),
  (acc1, acc2) => (acc1._1 + acc2._1, acc1._2 + acc2._2))
println("avg = " + sum / n.toDouble)
