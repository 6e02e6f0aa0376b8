import org.apache.spark.storage.StorageLevel

val rdd = sc.parallelize(1 to 1000, 4).map(_ % 7)
println(rdd.getStorageLevel)
println(rdd.getStorageLevel == StorageLevel.NONE)

for (level <- Seq(StorageLevel.MEMORY_ONLY, StorageLevel.MEMORY_ONLY_SER, StorageLevel.MEMORY_AND_DISK, StorageLevel.DISK_ONLY)) {
  rdd.persist(level)
  val total = rdd.sum()
  val l = rdd.getStorageLevel
  println(s"${l.description}: disk=${l.useDisk} memory=${l.useMemory} deserialized=${l.deserialized} -> $total")
  rdd.unpersist(true)
}
println(StorageLevel.MEMORY_AND_DISK_2)
