def steps(start: Int): Int = {
  var n = start.toLong
  var count = 0
  while (n != 1) {
    n = if (n % 2 == 0) n / 2 else 3 * n + 1
    count += 1
  }
  count
}

val lengths = sc.parallelize(1 to 300, 4).map(n => (steps(n), n))
println(lengths.top(3).mkString(", "))

var limit = 10
do {
  println(s"longer than $limit: ${lengths.filter(_._1 > limit).count()}")
  limit *= 3
} while (limit < 200)
