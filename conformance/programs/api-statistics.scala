// Statistics to the last digit, which depends on how partitions of unlike sizes are merged.
def exact(value: Double): String = value.toString.stripSuffix(".0")
def range(size: Int): Seq[Int] = 0 until size

val numbers = sc.parallelize(range(1000), 3).map(n => n * 7919 % 1013 - 300)
println(exact(numbers.sum()))
println(exact(numbers.mean()))
println(exact(numbers.variance()) + " " + exact(numbers.popVariance()) + " " + exact(numbers.sampleVariance()))
println(exact(numbers.stdev()) + " " + exact(numbers.popStdev()) + " " + exact(numbers.sampleStdev()))
val stats = numbers.stats()
println(stats.toString)
println(stats.count + " " + exact(stats.mean) + " " + exact(stats.sum) + " " + exact(stats.min) + " " + exact(stats.max))
println(exact(stats.variance) + " " + exact(stats.stdev) + " " + exact(stats.sampleVariance) + " " + exact(stats.sampleStdev))
val few = sc.parallelize(List(7, 11, 1000), 1)
println(exact(few.union(numbers).mean()) + " " + exact(few.union(numbers).variance()))
println(exact(numbers.union(few).mean()) + " " + exact(numbers.union(few).variance()))
val one = sc.parallelize(List(5), 3)
println(one.stats().toString + " " + exact(one.sampleVariance()))
println(numbers.map(n => n).id)
