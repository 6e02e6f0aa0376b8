val titles = sc.textFile("data/cinema.dat").map(_.split("::")).map(a => (a(0).toInt, a(1)))
val votes = sc.textFile("data/cinema-votes.dat").map(_.split("::")).map(a => (a(1).toInt, a(2).toInt))

val small = sc.broadcast(titles.collectAsMap())
val joined = votes.mapPartitions({ iter =>
  val lookup = small.value
  for {
    (id, stars) <- iter
    if lookup.contains(id)
  } yield (id, (stars, lookup(id)))
}, preservesPartitioning = true)

joined.take(4).foreach(println)
println(joined.toDebugString)
println(joined.count() == votes.join(titles).count())
small.unpersist()
