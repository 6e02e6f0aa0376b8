import scala.collection.mutable

val keysWithValuesList = Array("foo=A", "foo=A", "foo=C", "foo=B", "bar=C", "bar=D", "bar=D", "baz=Z")
val data = sc.parallelize(keysWithValuesList)
val kv = data.map(_.split("=")).map(v => (v(0), v(1)))

val initialSet = mutable.HashSet.empty[String]
val addToSet = (s: mutable.HashSet[String], v: String) => s += v
val mergePartitionSets = (p1: mutable.HashSet[String], p2: mutable.HashSet[String]) => p1 ++= p2
val uniqueByKey = kv.aggregateByKey(initialSet)(addToSet, mergePartitionSets)
uniqueByKey.collect().foreach(println)

val asBuffers = kv.aggregateByKey(mutable.ArrayBuffer[String]())(_ += _, _ ++= _)
asBuffers.collect().foreach(println)
println("the zero is untouched: " + initialSet)
