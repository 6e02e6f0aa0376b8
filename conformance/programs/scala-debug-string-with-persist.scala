import org.apache.spark.storage.StorageLevel

val input = sc.textFile("data/gateway.log")
val tokenized = input.map(line => line.split(" ")).filter(words => words.size > 2)
val counts = tokenized.map(words => (words(2), 1)).reduceByKey { (a, b) => a + b }

tokenized.persist(StorageLevel.DISK_ONLY)
counts.setName("level counts").cache()
println(counts.toDebugString)

println(counts.collect().mkString(", "))
println(counts.collectAsMap().get("ERROR"))
println(tokenized.map(_(3)).countByValue())
