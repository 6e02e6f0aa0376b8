import scala.math.{pow, sqrt}

case class Sample(features: Array[Double], label: String)
def distance(a: Array[Double], b: Array[Double]): Double =
  sqrt((a zip b).map { case (x, y) => pow(x - y, 2) }.sum)

val train = sc.parallelize(Seq(
  Sample(Array(5.1, 3.5), "setosa"), Sample(Array(4.9, 3), "setosa"), Sample(Array(7, 3.2), "versicolor"),
  Sample(Array(6.4, 3.2), "versicolor"), Sample(Array(5.5, 2.3), "versicolor"), Sample(Array(4.6, 3.1), "setosa")))
val k = 3
for (query <- List(Array(5.0, 3.2), Array(6.1, 2.8))) {
  val nearest = train.map(s => (distance(s.features, query), s.label)).takeOrdered(k)
  nearest.foreach(println)
  val (winner, votes) = nearest.groupBy(_._2).view.mapValues(_.length).maxBy(_._2)
  println(query.mkString("[", ", ", "]") + s" is $winner with $votes/$k votes")
}
