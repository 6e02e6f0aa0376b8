val words = sc.parallelize("stale least notes stone tales onset cider cried plum".split(" "), 3)

val groups = words.keyBy(_.sorted).groupByKey()
groups.collect().foreach(println)

val real = groups.values.filter(_.size > 1).map(_.toSeq.sorted)
println(real.map(_.mkString("/")).collect().sorted.toList)
println(groups.mapValues(_.map(_.length)).first())
println(words.first().groupBy(identity).view.mapValues(_.length).toMap)
println(words.first().take(3).permutations.toList)
