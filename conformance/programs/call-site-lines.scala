// scalac gives a call with no arguments, made through an implicit conversion, its receiver's line.
val grouped = sc.parallelize(Seq("a", "bb"))
  .keyBy(word => word.length)
  .groupByKey()
println(grouped.toDebugString)
