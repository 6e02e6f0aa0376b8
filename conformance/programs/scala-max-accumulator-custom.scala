import org.apache.spark.util.AccumulatorV2

class MaxAccumulator(private var best: Double = Double.NegativeInfinity) extends AccumulatorV2[Double, Double] {
  def isZero = best.isNegInfinity
  def copy() = new MaxAccumulator(best)
  def reset() = best = Double.NegativeInfinity
  def add(v: Double) = best = best max v
  def merge(other: AccumulatorV2[Double, Double]) = add(other.value)
  def value = best
}

val biggest = new MaxAccumulator
println(biggest.isRegistered + " " + biggest.value)
sc.register(biggest, "biggest purchase")
val total = sc.textFile("data/card-spend.csv", 3).map(_.split(",")(2).toDouble).map { a => biggest.add(a); a }.sum
println(biggest.isRegistered + " " + biggest.value)
println("share of total: %.1f%%".format(biggest.value / total * 100))
