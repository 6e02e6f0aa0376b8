// treeReduce and treeAggregate add a shuffle for each level that pays for itself.
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def say(value: Any): Unit = println(show(value).take(70) + " #" + checksum(value))
def attempt(body: => Any): Unit = try { body; println("no error") } catch { case error: Exception => println(error.getClass.getSimpleName + ": " + String.valueOf(error.getMessage).split("\n")(0).replaceAll("Task \\d.*?executor \\w+\\): (\\w+\\.)*", "")) }
def range(size: Int): Seq[Int] = 0 until size

val add = (a: String, b: String) => "(" + a + " " + b + ")"
val letters = (slices: Int) => sc.parallelize(range(20), slices).map(n => "" + n)
List(1, 4, 5, 6, 9, 30).foreach(slices => say(letters(slices).treeReduce(add)))
List(1, 3, 5).foreach(depth => say(letters(27).treeReduce(add, depth)))
List(1, 4, 7, 16).foreach(slices => say(letters(slices).treeAggregate("z")(add, add)))
List(1, 3, 4).foreach(depth => say(letters(17).treeAggregate("z")(add, add, depth)))
List(1, 3, 17).foreach(slices => say(letters(slices).treeAggregate("z", add, add, 2, true)))
attempt(letters(2).treeReduce(add, 0))
attempt(letters(2).treeAggregate("z")(add, add, 0))
println(letters(1).id)
