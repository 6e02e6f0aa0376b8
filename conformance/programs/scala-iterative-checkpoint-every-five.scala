sc.setCheckpointDir("out/ckpt")
var rdd = sc.parallelize(1 to 8, 2).map(_.toLong)

def depth(r: org.apache.spark.rdd.RDD[_]): Int =
  if (r.dependencies.isEmpty) 1 else 1 + r.dependencies.map(d => depth(d.rdd)).max

for (i <- 1 to 12) {
  rdd = rdd.map(x => (x * 31 + i) % 1000003)
  if (i % 5 == 0) {
    rdd.cache()
    rdd.checkpoint()
    rdd.count()
  }
  if (i % 2 == 0) println(s"step $i lineage depth ${depth(rdd)}")
}
println(rdd.collect().mkString(" "))
