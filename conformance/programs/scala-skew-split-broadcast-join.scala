val clicks = sc.parallelize((1 to 40).map(i => (if (i % 4 == 0) s"p${i % 3}" else "home", i)), 4).cache()
val pages = sc.parallelize(Seq("home" -> "Start", "p0" -> "Pricing", "p1" -> "Docs", "p2" -> "Blog")).cache()

val hot = clicks.countByKey().filter(_._2 > 10).keySet.toSet
println("hot keys: " + hot)
val hotPages = sc.broadcast(pages.filter(p => hot(p._1)).collect().toMap)

val skewed = clicks.filter(c => hot.contains(c._1)).map { case (k, v) => (k, (v, hotPages.value(k))) }
val normal = clicks.filter(c => !hot.contains(c._1)).join(pages)
val all = skewed union normal
println(all.getNumPartitions + " partitions")
all.map(_._2._2).countByValue().toSeq.sortBy(-_._2).foreach { case (t, n) => println(s"$t\t$n") }
