import scala.collection.mutable.{ArrayBuffer, ListBuffer}

val batches = sc.parallelize(1 to 10, 3).mapPartitions { numbers =>
  val buffer = new ArrayBuffer[Int]()
  while (numbers.hasNext) buffer += numbers.next() * 10
  Iterator(buffer)
}.collect()
batches.foreach(println)

val all = ArrayBuffer.empty[Int]
batches.foreach(all ++= _)
all -= 30
all.insert(0, 5)
all.remove(2)
all(1) = -1
println(s"$all has ${all.length} items")

val names = ListBuffer("b")
names.append("c")
names.prepend("a")
println(names)
println(names.toList)
