// A map stage runs whole and only once; a sort runs its parent early, to sample it.
def range(size: Int): Seq[Int] = 0 until size

def traced[T](step: String, value: T): T = { println(step + " " + value); value }
val pairs = sc.parallelize(range(6), 2).map(n => (traced("map", n) % 2, "v" + n))
val merged = pairs.reduceByKey((a, b) => traced("merge", a + b)).mapValues(text => traced("after", text))
println("nothing has run")
println(merged.first())
println(merged.count())
val sorted = sc.parallelize(List(3, 1, 2), 2).sortBy(n => traced("key", n))
println("sorted is defined")
sorted.foreach(n => println(n))
sc.parallelize(List((3, "x"), (1, "y")), 1).groupByKey(4).mapPartitionsWithIndex((index, part) => Iterator((index, part.size))).foreach(println)
