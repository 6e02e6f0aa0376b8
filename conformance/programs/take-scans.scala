// take reads one partition, then more in each job, by how much it has found so far.
def range(size: Int): Seq[Int] = 0 until size

val numbers = sc.parallelize(range(120), 30)
for (count <- List(0, 1, 4, 5, 9, 30)) println(numbers.take(count).mkString(","))
println(numbers.take(500).length)
println(numbers.filter(n => n > 100).first())
println(numbers.filter(n => n % 25 < 1).take(4).mkString(","))
println(numbers.filter(n => n < 0).take(1).length)
println(numbers.map(n => (n % 7, n)).reduceByKey((a, b) => a + b, 8).values.take(5).mkString(","))
