// A cumulative sum without collecting the data: two passes
val rdd = sc.parallelize(Seq(3, 1, 4, 1, 5, 9, 2, 6, 5, 3), 4)

val partials = rdd.mapPartitionsWithIndex((i, it) => Iterator.single((i, it.sum))).collect()
val offsets = partials.sortBy(_._1).map(_._2).scanLeft(0)(_ + _)
println("offsets: " + offsets.mkString(", "))

val cumulative = rdd.mapPartitionsWithIndex { case (i, it) =>
  it.scanLeft(offsets(i))(_ + _).drop(1)
}
cumulative.glom().collect().foreach(a => println(java.util.Arrays.toString(a)))
assert(cumulative.max() == rdd.reduce(_ + _), "totals differ")
