def entries(m: Seq[Seq[Double]]) =
  for ((row, i) <- m.zipWithIndex; (v, j) <- row.zipWithIndex if v != 0) yield (i, j, v)

val a = sc.parallelize(entries(Seq(Seq(1, 2, 0), Seq(0, 3, 4))))
val b = sc.parallelize(entries(Seq(Seq(5, 0), Seq(0.5, 6), Seq(7, 8))))

val product = a.map { case (i, k, v) => (k, (i, v)) }
  .join(b.map { case (k, j, w) => (k, (j, w)) })
  .map { case (_, ((i, v), (j, w))) => ((i, j), v * w) }
  .reduceByKey(_ + _)

product.sortByKey().collect().foreach(println)
