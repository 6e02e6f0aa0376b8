// The order of the maps that actions give: each is another kind of Scala or Java map.
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def say(value: Any): Unit = println(show(value).take(70) + " #" + checksum(value))
def mix(a: Int, b: Int): Int = (a * 31 + b) % 9973
def range(size: Int): Seq[Int] = 0 until size

val numbers = sc.parallelize(range(900), 3)
List(1, 4, 5, 12, 13, 40, 300).foreach(keys => say(numbers.keyBy(n => "k" + n * 7 % keys).countByKey()))
List(3, 5, 200).foreach(keys => say(numbers.map(n => n * 11 % keys - 2).countByValue()))
List(3, 11, 12, 23, 24, 200).foreach(rows => say(sc.parallelize(range(rows), 2).keyBy(n => "k" + n % 150).collectAsMap()))
List(3, 12, 13, 49, 200, 700).foreach(keys => say(numbers.keyBy(n => "k" + n % keys).reduceByKeyLocally((a, b) => mix(a, b))))
val tuples = numbers.keyBy(n => (n % 9 - 4, "t" + n % 7))
say(List(tuples.countByKey(), tuples.keys.countByValue()))
say(tuples.collectAsMap())
say(tuples.reduceByKeyLocally((a, b) => a + b))
val longs = numbers.keyBy(n => (n % 30 - 15) * 300000007L)
say(longs.countByKey())
say(longs.collectAsMap())
say(longs.reduceByKeyLocally((a, b) => a + b))
val nulls = numbers.keyBy(n => if (n % 9 == 4) null else "k" + n % 9)
say(nulls.countByKey())
say(nulls.collectAsMap())
say(nulls.reduceByKeyLocally((a, b) => a + b))
println(numbers.map(n => n).id)
