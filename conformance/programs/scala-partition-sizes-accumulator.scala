import org.apache.spark.TaskContext
import org.apache.spark.util.CollectionAccumulator
import scala.collection.JavaConverters._

val sizes: CollectionAccumulator[(Int, Int)] = sc.collectionAccumulator("partition sizes")
val rdd = sc.parallelize(1 to 50).keyBy(n => n * n % 8).groupByKey(5).flatMap(_._2)

rdd.foreachPartition(it => sizes.add((TaskContext.getPartitionId, it.size)))
println(sizes.value.asScala.toList.sorted)

sizes.reset()
rdd.repartition(5).foreachPartition(it => sizes.add(TaskContext.getPartitionId -> it.size))
for ((p, n) <- sizes.value.asScala.sortBy(_._1)) println(s"partition $p: $n")
