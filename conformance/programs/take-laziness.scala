// take pulls only the elements that it needs, though each task of a later job pulls all that is missing.
def range(size: Int): Seq[Int] = 0 until size

val traced = sc.parallelize(range(12), 4).map { n => println("saw " + n); n }
println(traced.first())
println(traced.take(3).mkString(","))
println(traced.take(4).mkString(","))
println(traced.filter(n => n % 4 > 2).take(2).mkString(","))
println(traced.flatMap(n => List(n, n)).take(3).mkString(","))
println(traced.coalesce(1).take(4).mkString(","))
println(traced.glom().first().length)
