// Each element passes through a whole stage before the next one is read.
def range(size: Int): Seq[Int] = 0 until size

def traced[T](step: String, value: T): T = { println(step + " " + value); value }
val mapped = sc.parallelize(range(4), 2).map(n => traced("map", n))
val kept = mapped.filter(n => traced("filter", n) > 0).flatMap(n => List(traced("flatMap", n), n * 10))
println("nothing has run")
kept.foreach(n => println("foreach " + n))
println(mapped.mapPartitionsWithIndex((index, part) => { traced("open", index); part }).count())
println(mapped.mapPartitions(part => Iterator(1)).count())
println(mapped.reduce((a, b) => traced("reduce", a + b)))
