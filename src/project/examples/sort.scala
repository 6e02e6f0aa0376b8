// A sort runs two jobs. The first samples the
// keys to choose each partition's range.
val scores = sc.parallelize(Seq(
  (72, "Ada"), (15, "Bo"), (94, "Cy"), (38, "Di"),
  (61, "Ed"), (87, "Flo"), (23, "Gus"), (49, "Hal")
), 2)

val ranked = scores.sortByKey()

ranked.collect().foreach(println)
