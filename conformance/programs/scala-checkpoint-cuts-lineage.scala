sc.setCheckpointDir("out/checkpoints")

val counts = sc.textFile("data/lighthouse.txt").flatMap(_.split(" ")).map((_, 1)).reduceByKey(_ + _)
counts.checkpoint()
println("Before the action: " + counts.isCheckpointed)
println(counts.toDebugString)

println(counts.count())

println("After the action: " + counts.isCheckpointed)
println(counts.getCheckpointFile.isDefined)
println(counts.toDebugString)
println(counts.top(2)(Ordering.by(p => (p._2, p._1))).toList)
