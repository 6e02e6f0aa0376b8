// takeSample counts, oversamples, then shuffles on the driver.
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def say(value: Any): Unit = println(show(value).take(70) + " #" + checksum(value))
def attempt(body: => Any): Unit = try { body; println("no error") } catch { case error: Exception => println(error.getClass.getSimpleName + ": " + String.valueOf(error.getMessage).split("\n")(0).replaceAll("Task \\d.*?executor \\w+\\): (\\w+\\.)*", "")) }
def range(size: Int): Seq[Int] = 0 until size

val numbers = sc.parallelize(range(1000), 3)
List(0, 1, 5, 6, 15, 16, 400, 999, 1000, 1200).foreach(size => say(numbers.takeSample(false, size, 42)))
List(0, 1, 5, 6, 15, 16, 400, 1200).foreach(size => say(numbers.takeSample(true, size, -42)))
val few = sc.parallelize(List("a", "b", "c"), 5)
say(few.takeSample(false, 2, 1))
say(few.takeSample(true, 10, 1))
say(few.takeSample(true, 200, 1))
say(few.filter(word => word == "z").takeSample(true, 2, 1))
println(few.takeSample(false, 2).length)
attempt(few.takeSample(false, -1, 1))
println(few.map(word => word).id)
