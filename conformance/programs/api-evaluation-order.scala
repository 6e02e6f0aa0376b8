// When a task's functions run, and how often.
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def say(value: Any): Unit = println(show(value).take(70) + " #" + checksum(value))
def range(size: Int): Seq[Int] = 0 until size

def noted[T](what: String, value: T): T = { println(what + " " + value); value }
val numbers = sc.parallelize(range(4), 1)
val left = numbers.map(n => noted("left", n))
val right = numbers.map(n => noted("right", n))
say(left.zip(right).take(2))
say(left.sample(false, 0.3, 5).map(n => noted("kept", n)).take(1))
say(left.sample(true, 0.9, 5).map(n => noted("kept", n)).take(2))
say(left.randomSplit(Array(1.0, 1.0), 5)(0).take(1))
say(left.zipWithUniqueId().take(1))
say(left.cartesian(right).take(5))
say(left.sample(false, 0, 1).collect())
say(left.isEmpty())
val pairs = sc.parallelize(range(6), 2).keyBy(n => n % 2)
say(pairs.aggregateByKey(10, 1)((a, b) => noted("add", a + b), (a, b) => noted("merge", a + b)).collect())
say(pairs.reduceByKeyLocally((a, b) => a + b))
say(numbers.groupBy(n => noted("key", n % 2)).count())
say(sc.parallelize(range(2), 2).sortBy(n => noted("sort key", n)).collect())
