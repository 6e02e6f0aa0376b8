import org.apache.spark.storage.StorageLevel._

val words = sc.parallelize(Seq("to", "be", "or", "not", "to", "be")).map(_.toUpperCase)
words.cache()
println(words.distinct.count)
println(words.getStorageLevel)

// the same level again is fine
words.persist(MEMORY_ONLY)
println("same level accepted")
// a different one is not, unless you unpersist first
words.persist(DISK_ONLY)
println("never printed")
