val points = sc.parallelize(Seq((1.0, 1.0), (1.5, 2.0), (3.0, 4.0), (5.0, 7.0), (3.5, 5.0), (4.5, 5.0), (3.5, 4.5))).cache()
def dist2(a: (Double, Double), b: (Double, Double)) = math.pow(a._1 - b._1, 2) + math.pow(a._2 - b._2, 2)

val centres = points.takeSample(false, 2, 42)
var moved = Double.MaxValue
while (moved > 1e-6) {
  val bc = sc.broadcast(centres.clone())
  val cost = sc.doubleAccumulator
  val updated = points.map { p =>
    val best = bc.value.indices.minBy(i => dist2(p, bc.value(i)))
    cost.add(dist2(p, bc.value(best)))
    (best, (p._1, p._2, 1))
  }.reduceByKey((a, b) => (a._1 + b._1, a._2 + b._2, a._3 + b._3)).mapValues(t => (t._1 / t._3, t._2 / t._3)).collectAsMap()
  moved = updated.map { case (i, c) => dist2(c, centres(i)) }.sum
  for ((i, c) <- updated) centres(i) = c
  println(f"cost ${cost.sum}%.4f moved $moved%.4f")
}
centres.foreach(println)
