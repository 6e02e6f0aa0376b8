import org.apache.spark.storage.StorageLevel._
for (level <- List(NONE, DISK_ONLY, DISK_ONLY_2, DISK_ONLY_3, MEMORY_ONLY, MEMORY_ONLY_2, MEMORY_ONLY_SER, MEMORY_ONLY_SER_2, MEMORY_AND_DISK, MEMORY_AND_DISK_2, MEMORY_AND_DISK_SER, MEMORY_AND_DISK_SER_2, OFF_HEAP)) {
  val computed = sc.longAccumulator
  val boxes = sc.parallelize(1 to 4, 2).map { n => computed.add(1); Array(n) }.persist(level)
  println(boxes.toDebugString)
  boxes.foreach(box => box(0) += 10)
  println(s"$level; ${level.description}; ${boxes.map(_(0)).collect().mkString(",")}; ${computed.value}")
}
