val heights = sc.parallelize(Seq(("ann", 162), ("bob", 181), ("cy", 175), ("di", 158), ("ed", 199)))
val values = heights.values

val mu = values.mean
val sigma = values.stdev
println(s"μ = $mu, σ = $sigma")
println("sum is a Double: " + values.sum)
println(values.sampleVariance + " " + values.popVariance)

val (lo, hi) = (values.min, values.max)
heights.mapValues(h => ((h - mu) / sigma, (h - lo).toDouble / (hi - lo))).toLocalIterator.foreach {
  case (name, (z, scaled)) => println(f"$name%-4s z=$z% .3f scaled=$scaled%.2f")
}
