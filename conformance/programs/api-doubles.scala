// An RDD of Doubles needs no hidden conversion, and may hold NaN and infinities.
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def say(value: Any): Unit = println(show(value).take(70) + " #" + checksum(value))
def attempt(body: => Any): Unit = try { body; println("no error") } catch { case error: Exception => println(error.getClass.getSimpleName + ": " + String.valueOf(error.getMessage).split("\n")(0).replaceAll("Task \\d.*?executor \\w+\\): (\\w+\\.)*", "")) }
def range(size: Int): Seq[Int] = 0 until size

val doubles = sc.parallelize(range(400), 3).map(n => math.sqrt(n) - 7.5)
println(List(doubles.sum(), doubles.mean(), doubles.variance(), doubles.sampleStdev()))
println(doubles.stats())
say(doubles.histogram(6))
println(doubles.map(n => n).id)
println(sc.parallelize(List(1L, 5000000000L)).stats())
println(sc.parallelize(List(1.5f, 0.1f)).sum())
val odd = sc.parallelize(List(1.0, Double.NaN, -0.0, 0.0, Double.PositiveInfinity))
println(odd.stats())
attempt(odd.histogram(2))
say(odd.histogram(Array(0.0, 1.0, 2.0)))
say((odd.min(), odd.max(), odd.top(5), odd.takeOrdered(5)))
say(odd.sortBy(n => n).collect())
say(odd.union(odd).groupBy(n => n).collect())
say(odd.union(odd).filter(n => n != 0).distinct().collect())
say(odd.subtract(sc.parallelize(List(0.0, Double.NaN))).collect())
