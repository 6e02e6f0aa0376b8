val mapCalls = sc.longAccumulator("map calls")
val postCalls = sc.longAccumulator("calls after the shuffle")

val counts = sc.parallelize("a b c a b a".split(" ").toSeq, 3)
  .map { w => mapCalls.add(1); (w, 1) }
  .reduceByKey(_ + _)
  .map { p => postCalls.add(1); p }

(1 to 3).foreach { run =>
  counts.count()
  // the map stage is skipped from the second run on
  println(s"run $run: map=${mapCalls.value} post=${postCalls.value}")
}
