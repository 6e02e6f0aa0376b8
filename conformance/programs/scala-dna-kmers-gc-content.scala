val reads = sc.parallelize(List("ACGTTGCATG", "TTGCAAGGCC", "GCATGNACGT", "ATATATGCGC"))
val complement = Map('A' -> 'T', 'T' -> 'A', 'C' -> 'G', 'G' -> 'C')

val good = reads.filter(_.forall(complement.contains))
good.map(r => (r, r.reverse.map(complement))).collect().foreach(println)

val gc = good.map(r => r.count(c => c == 'G' || c == 'C').toFloat / r.length)
println(gc.collect().mkString("GC: ", ", ", ""))

val kmers = good.flatMap(_.sliding(3)).map((_, 1)).reduceByKey(_ + _)
implicit val byCountThenName: Ordering[(String, Int)] = Ordering.fromLessThan((a, b) => a._2 > b._2 || (a._2 == b._2 && a._1 < b._1))
println(kmers.takeOrdered(5).toList)
