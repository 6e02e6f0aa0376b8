import org.apache.spark.rdd.RDD

def percentile(data: RDD[Int], tile: Double): Double = {
  val sorted = data.sortBy(identity).zipWithIndex().map(_.swap)
  val c = sorted.count()
  val pos = (tile / 100d) * (c - 1)
  val lower = pos.floor.toLong
  val frac = pos - lower
  val lo = sorted.lookup(lower).head
  if (frac == 0) lo else lo + frac * (sorted.lookup(lower + 1).head - lo)
}
val latencies = sc.parallelize(Seq(120, 85, 430, 97, 101, 2200, 88, 143, 110, 95), 3)
Seq(50, 90, 100).foreach(p => println(s"p$p = ${percentile(latencies, p)}"))
