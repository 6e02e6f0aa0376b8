import org.apache.spark.HashPartitioner
import org.apache.spark.rdd.RDD

def countByPartition[A](rdd: RDD[A]): RDD[Int] = rdd.mapPartitions(iter => Iterator(iter.length))

val rdd = sc.parallelize(for {
  x <- 1 to 3
  y <- 1 to 2
} yield (x, None), 8)

println(rdd.partitioner.isDefined + " " + countByPartition(rdd).collect().toList)
for (n <- Seq(1, 2, 7)) {
  val p = rdd.partitionBy(new HashPartitioner(n))
  println(s"n=$n ${p.partitioner.isDefined} ${countByPartition(p).collect().toList}")
}
val two = rdd.partitionBy(new HashPartitioner(2))
println(two.mapPartitions(iter => Iterator(iter.map(_._1).toSet)).collect().toList)
println(two.mapValues(_ => 1).partitioner.isDefined)
println(two.map(identity).partitioner.isDefined)
