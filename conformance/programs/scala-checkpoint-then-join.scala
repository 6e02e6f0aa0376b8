import org.apache.spark.HashPartitioner

sc.setCheckpointDir("out/chk")
val users = sc.parallelize(Seq(1 -> 'a', 2 -> 'b', 3 -> 'c', 4 -> 'd', 5 -> 'e'), 3).partitionBy(new HashPartitioner(3))
val tags = sc.parallelize(Seq(1 -> "new", 2 -> "vip", 4 -> "new", 4 -> "beta"), 2)

users.checkpoint()
val result = users.join(tags)
result.foreach(println)

println(s"users: ${users.isCheckpointed}, result: ${result.isCheckpointed}")
println("partitioner kept: " + users.partitioner.isDefined)
println(users.getCheckpointFile.map(_.split("/").last))
println(result.toDebugString)
println(users.join(tags).count())
