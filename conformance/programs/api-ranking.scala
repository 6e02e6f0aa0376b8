// top, takeOrdered, min and max, by the natural order and by a given one.
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def say(value: Any): Unit = println(show(value).take(70) + " #" + checksum(value))
def attempt(body: => Any): Unit = try { body; println("no error") } catch { case error: Exception => println(error.getClass.getSimpleName + ": " + String.valueOf(error.getMessage).split("\n")(0).replaceAll("Task \\d.*?executor \\w+\\): (\\w+\\.)*", "")) }
def range(size: Int): Seq[Int] = 0 until size

val numbers = sc.parallelize(range(500), 3).map(n => n * 7919 % 503 - 200)
val words = numbers.map(n => "w" + n)
val byLastDigits = Ordering.by((n: Int) => (n + 200) % 100 * 1000 + n)
List(0, 1, 7, 600).foreach(size => say(List(numbers.top(size), numbers.takeOrdered(size))))
say(List(words.top(3), words.takeOrdered(3)))
say(List(numbers.top(4)(byLastDigits), numbers.takeOrdered(4)(byLastDigits)))
say(List(numbers.min(), numbers.max(), numbers.min()(byLastDigits), numbers.max()(byLastDigits)))
say(List(words.min(), words.max()))
val pairs = numbers.keyBy(n => n % 3 == 0)
say((pairs.top(2), pairs.min(), pairs.max()))
say(sc.parallelize(range(2), 5).top(3))
attempt(numbers.top(-1))
attempt(numbers.takeOrdered(-1))
println(numbers.map(n => n).id)
