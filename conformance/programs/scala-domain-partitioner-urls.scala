import org.apache.spark.Partitioner

class HostPartitioner(numParts: Int) extends Partitioner {
  override def numPartitions: Int = numParts
  override def getPartition(key: Any): Int = {
    val host = key.toString.stripPrefix("https://").takeWhile(_ != '/')
    val code = (host.hashCode % numPartitions)
    if (code < 0) code + numPartitions else code
  }
  override def equals(other: Any): Boolean = other match {
    case h: HostPartitioner => h.numPartitions == numPartitions
    case _ => false
  }
  override def hashCode: Int = numPartitions
}

val urls = List("https://news.example/a", "https://shop.example/cart", "https://news.example/b", "https://wiki.example/x", "https://shop.example/pay")
val visits = sc.parallelize(urls.zip(LazyList.from(1))).partitionBy(new HostPartitioner(3))
val sizes = sc.parallelize(urls.map(u => u -> u.length)).partitionBy(new HostPartitioner(3))
visits.glom.collect.foreach(p => println(p.toList))
val joined = visits.join(sizes)
println(joined.toDebugString)
joined.collect.foreach(println)
