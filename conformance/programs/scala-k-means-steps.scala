def distance(a: Array[Double], b: Array[Double]): Double =
  math.sqrt(a.zip(b).map { case (x, y) => math.pow(x - y, 2) }.sum)

def nearest(p: Array[Double], centres: Array[Array[Double]]): Int =
  centres.indices.minBy(i => distance(p, centres(i)))

val points = sc.textFile("data/points.txt").map(_.split(' ').map(_.toDouble))
val centres = points.take(3)
var moved = Double.PositiveInfinity
var round = 0

while (moved > 1e-3 && round < 10) {
  val updated = points
    .map(p => (nearest(p, centres), (p, 1)))
    .reduceByKey((a, b) => (a._1.zip(b._1).map(t => t._1 + t._2), a._2 + b._2))
    .mapValues { case (total, n) => total.map(_ / n) }
    .collect()
  moved = 0
  for ((i, centre) <- updated) {
    moved += distance(centres(i), centre)
    centres(i) = centre
  }
  round += 1
  println(f"round $round moved $moved%.4f")
}
centres.foreach(c => println(c.mkString("(", ", ", ")")))
