class Point(val x: Int, val y: Int) {
  override def toString = s"<$x, $y>"
}
val points = sc.parallelize(1 to 4).map(i => new Point(i, i * i)).cache()

// fine: the objects never leave the executors
points.foreach(println)
println(points.map(_.y).sum)
println(points.map(_.toString).collect().toList)

// not fine: they would have to travel to the driver
val result = scala.util.Try(points.collect())
println(if (result.isFailure) "collect failed with " + result.failed.get.getClass.getSimpleName else "collected")
