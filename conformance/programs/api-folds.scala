// The zero value is applied once in each partition, and once more on the driver.
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def say(value: Any): Unit = println(show(value).take(70) + " #" + checksum(value))
def range(size: Int): Seq[Int] = 0 until size

val letters = sc.parallelize(List("a", "b", "c", "d", "e"), 3)
println(letters.reduce((a, b) => "(" + a + b + ")"))
println(letters.fold("0")((a, b) => "(" + a + b + ")"))
println(letters.aggregate("0")((text, letter) => text + letter, (a, b) => "(" + a + "|" + b + ")"))
List(1, 2, 8).foreach(slices => println(sc.parallelize(range(4), slices).fold(100)((a, b) => a + b)))
say(sc.parallelize(range(100), 4).aggregate((0, 0))((sum, n) => (sum._1 + n, sum._2 + 1), (a, b) => (a._1 + b._1, a._2 + b._2)))
// Each task gets a copy of a zero that can be changed.
say(letters.aggregate(scala.collection.mutable.ArrayBuffer("0"))((all, letter) => all += letter, (a, b) => a ++= b))
letters.foreach(letter => println(letter))
letters.foreachPartition(part => println(part.mkString("+")))
println(letters.count())
say(letters.collect())
