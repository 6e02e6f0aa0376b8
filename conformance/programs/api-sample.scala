// Seeded samples. Spark changes its algorithm at a fraction of 0.4, and again at a mean of 40.
import org.apache.spark.HashPartitioner
import org.apache.spark.rdd.RDD
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def digest[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => s"${part.length} #${checksum(part)} ${show(part.take(2)).take(30)}").mkString(" | "))
def inspect[T](rdd: RDD[T]): Unit = { println(rdd.toDebugString); println("partitioner: " + rdd.partitioner.isDefined); digest(rdd) }
def attempt(body: => Any): Unit = try { body; println("no error") } catch { case error: Exception => println(error.getClass.getSimpleName + ": " + String.valueOf(error.getMessage).split("\n")(0).replaceAll("Task \\d.*?executor \\w+\\): (\\w+\\.)*", "")) }
def range(size: Int): Seq[Int] = 0 until size

val numbers = sc.parallelize(range(500), 3)
inspect(numbers.sample(false, 0.1, 42))
inspect(numbers.sample(true, 0.1, 42))
List(0, 0.01, 0.4, 0.41, 0.9, 1).foreach(fraction => digest(numbers.sample(false, fraction, 7)))
List(0, 0.01, 0.4, 0.41, 1, 3.5).foreach(fraction => digest(numbers.sample(true, fraction, 7)))
List(39.5, 40, 75.25, 300).foreach(fraction => digest(sc.parallelize(range(24), 2).sample(true, fraction, 11)))
digest(numbers.sample(false, 0.5, -3))
digest(numbers.sample(true, 0.5, 9007199254740993L))
digest(numbers.sample(false, 0.2, -9223372036854775807L))
inspect(numbers.keyBy(n => n % 7).partitionBy(new HashPartitioner(2)).sample(false, 0.3, 1))
digest(sc.parallelize(range(2), 5).sample(true, 2, 1))
println(numbers.sample(false, 1).count())
attempt(numbers.sample(false, -1, 1))
attempt(numbers.sample(true, -0.5, 1))
attempt(numbers.sample(false, 1.5, 1))
