import org.apache.spark.{HashPartitioner, RangePartitioner}

val pairs = sc.parallelize(Seq(8, 96, 240, 400, 401, 800, 12, 55, 7, 310), 2).map(k => (k, k.toHexString))

val hashed = pairs.partitionBy(new HashPartitioner(4))
val ranged = pairs.partitionBy(new RangePartitioner(4, pairs))

for ((label, rdd) <- List("hash" -> hashed, "range" -> ranged)) {
  println(label + " " + rdd.partitioner.get.numPartitions + " " + rdd.partitioner.map(_.getClass.getSimpleName))
  rdd.keys.glom().collect().foreach(p => println("  " + p.mkString(" ")))
}
println(ranged.filterByRange(50, 400).collect().toList)
println(hashed.lookup(240))
println(pairs.partitioner)
