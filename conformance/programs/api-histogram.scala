// Buckets are open on the right, except the last.
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def say(value: Any): Unit = println(show(value).take(70) + " #" + checksum(value))
def attempt(body: => Any): Unit = try { body; println("no error") } catch { case error: Exception => println(error.getClass.getSimpleName + ": " + String.valueOf(error.getMessage).split("\n")(0).replaceAll("Task \\d.*?executor \\w+\\): (\\w+\\.)*", "")) }
def exact(value: Double): String = value.toString.stripSuffix(".0")
def range(size: Int): Seq[Int] = 0 until size

val numbers = sc.parallelize(range(300), 3).map(n => n * n % 101 - 20)
List(1, 3, 7, 10).foreach(count => { val result = numbers.histogram(count); println(show(result._1.map(edge => exact(edge))) + " " + show(result._2)) })
val same = sc.parallelize(List(4, 4, 4)).histogram(3)
println(show(same._1.map(edge => exact(edge))) + " " + show(same._2))
say(numbers.histogram(Array(-20.0, 0.0, 5.0, 80.0)))
say(numbers.histogram(Array(0.0, 10.0, 20.0, 30.0), true))
say(numbers.histogram(Array(0.0, 1.0, 2.0, 30.0), true))
say(numbers.histogram(Array(Double.NegativeInfinity, 0.5, Double.PositiveInfinity)))
attempt(numbers.histogram(Array(1.0)))
attempt(numbers.histogram(0))
println(numbers.map(n => n).id)
