// What an RDD says about itself, and what a task knows about itself.
import org.apache.spark.TaskContext
import org.apache.spark.rdd.RDD
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def digest[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => s"${part.length} #${checksum(part)} ${show(part.take(2)).take(30)}").mkString(" | "))
def inspect[T](rdd: RDD[T]): Unit = { println(rdd.toDebugString); println("partitioner: " + rdd.partitioner.isDefined); digest(rdd) }
def range(size: Int): Seq[Int] = 0 until size

val numbers = sc.parallelize(range(6), 3)
println(sc.getCheckpointDir.isEmpty)
println(numbers.name)
println(numbers.toString)
println(numbers.setName("numbers").id)
println(numbers.name + " / " + numbers.toString)
val pairs = numbers.keyBy(n => n % 2).setName("by parity")
val sums = pairs.reduceByKey((a, b) => a + b, 2)
inspect(sums)
println(sums.getNumPartitions + " " + show(sums.partitions.map(partition => partition.index)))
println(sums.partitioner.get.numPartitions)
def parents[T](rdd: RDD[T]): Unit = println(show(rdd.dependencies.map(parent => parent.toString.replaceAll(".*\\.|@.*", "") + " " + parent.rdd.id)))
parents(numbers)
parents(pairs)
parents(sums)
parents(numbers.union(numbers))
parents(sums.union(sums))
parents(numbers.zip(numbers))
parents(sums.cogroup(pairs).dependencies(0).rdd)
parents(sums.subtractByKey(pairs))
parents(pairs.sortByKey().filterByRange(0, 0).dependencies(0).rdd)
println(numbers.cartesian(numbers).dependencies.length + " " + numbers.coalesce(1).dependencies.length)
println(TaskContext.getPartitionId() + " " + (TaskContext.get() == null))
digest(numbers.map(n => TaskContext.getPartitionId()))
digest(sums.map(row => (TaskContext.get().partitionId(), TaskContext.get().attemptNumber(), TaskContext.get().stageId())))
// The id is the task's, not that of the partition that it reads.
digest(numbers.map(n => TaskContext.getPartitionId()).coalesce(2))
digest(numbers.union(numbers.map(n => TaskContext.getPartitionId())))
