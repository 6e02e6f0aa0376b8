import scala.util.Random

// One seeded generator captured by the closure: each task starts from the same copy
val rng = new Random(7)
val same = sc.parallelize(1 to 6, 2).map(n => (n, rng.nextInt(100)))
same.glom().collect().foreach(p => println(p.mkString(" ")))

// Better: a generator for each partition, and cache the result
val better = sc.parallelize(1 to 6, 2).mapPartitionsWithIndex { (i, it) =>
  val r = new Random(7 + i)
  it.map(n => (n, r.alphanumeric.take(4).mkString))
}.cache()
better.glom().collect().foreach(p => println(p.mkString(" ")))
println(better.lookup(5).mkString + " " + rng.nextInt(100))
