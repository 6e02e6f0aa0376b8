// Which of equal elements top, takeOrdered, min and max keep, when results merge in partition order.
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def say(value: Any): Unit = println(show(value).take(70) + " #" + checksum(value))
def range(size: Int): Seq[Int] = 0 until size

val byCount = Ordering.by[(String, Int), Int](row => row._2)
val counts = (size: Int, slices: Int) => sc.parallelize(range(size), slices).map(n => ("w" + n, n * n % 23 % 7))
List(1, 2, 5, 10, 40, 300).foreach(size => say(counts(200, 1).takeOrdered(size)(byCount)))
List(1, 2, 5, 10, 40, 300).foreach(size => say(counts(200, 3).top(size)(byCount)))
List(3, 20).foreach(size => say(counts(9, 12).top(size)(byCount)))
val falling = sc.parallelize(range(3000), 2).map(n => ("w" + n, (3000 - n) >> 5))
List(3, 20, 100).foreach(size => say(falling.takeOrdered(size)(byCount)))
val rising = sc.parallelize(range(4000), 1).map(n => ("w" + n, -(n >> 6)))
List(64, 200).foreach(size => say(rising.takeOrdered(size)(byCount)))
say((counts(200, 3).min()(byCount), counts(200, 3).max()(byCount)))
