// randomSplit and sampleByKey seed each partition with the seed plus its index.
import org.apache.spark.HashPartitioner
import org.apache.spark.rdd.RDD
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def digest[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => s"${part.length} #${checksum(part)} ${show(part.take(2)).take(30)}").mkString(" | "))
def inspect[T](rdd: RDD[T]): Unit = { println(rdd.toDebugString); println("partitioner: " + rdd.partitioner.isDefined); digest(rdd) }
def attempt(body: => Any): Unit = try { body; println("no error") } catch { case error: Exception => println(error.getClass.getSimpleName + ": " + String.valueOf(error.getMessage).split("\n")(0).replaceAll("Task \\d.*?executor \\w+\\): (\\w+\\.)*", "")) }
def range(size: Int): Seq[Int] = 0 until size

val numbers = sc.parallelize(range(400), 3)
numbers.randomSplit(Array(0.7, 0.3), 42).foreach(part => inspect(part))
numbers.randomSplit(Array(2.0, 0.0, 5.0, 1.0), -8).foreach(part => digest(part))
println(numbers.randomSplit(Array(1.0))(0).count())
val pairs = numbers.keyBy(n => "k" + n % 4)
inspect(pairs.partitionBy(new HashPartitioner(2)).randomSplit(Array(1.0, 1.0), 5)(1))
val fractions = Map("k0" -> 0.1, "k1" -> 0.6, "k2" -> 0.05, "k3" -> 0.6)
inspect(pairs.sampleByKey(false, fractions, 3))
inspect(pairs.sampleByKey(true, fractions, 3))
inspect(pairs.partitionBy(new HashPartitioner(3)).sampleByKey(true, Map("k0" -> 2.5, "k1" -> 1.0, "k2" -> 0.3, "k3" -> 41.0), -77))
val tuples = numbers.keyBy(n => (n % 2, "t"))
digest(tuples.sampleByKey(false, Map((0, "t") -> 0.2, (1, "t") -> 1.0), 9))
attempt(pairs.sampleByKey(false, Map("k0" -> 0.5), 1).count())
attempt(pairs.filter(row => row._1 == "k0").sampleByKey(false, Map("k0" -> 0.0), 1).count())
attempt(pairs.filter(row => row._1 == "k0").sampleByKey(true, Map("k0" -> 0.0), 1).count())
attempt(pairs.sampleByKey(false, Map("k0" -> -0.5), 1))
attempt(numbers.randomSplit(Array(1.0, -1.0), 1))
attempt(numbers.randomSplit(Array(0.0, 0.0), 1))
