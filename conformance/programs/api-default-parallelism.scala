// A set spark.default.parallelism decides most shuffles' partitions, but not all.
import org.apache.spark.HashPartitioner
import org.apache.spark.rdd.RDD
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def say(value: Any): Unit = println(show(value).take(70) + " #" + checksum(value))
def digest[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => s"${part.length} #${checksum(part)} ${show(part.take(2)).take(30)}").mkString(" | "))
def attempt(body: => Any): Unit = try { body; println("no error") } catch { case error: Exception => println(error.getClass.getSimpleName + ": " + String.valueOf(error.getMessage).split("\n")(0).replaceAll("Task \\d.*?executor \\w+\\): (\\w+\\.)*", "")) }
def range(size: Int): Seq[Int] = 0 until size

val sc = new org.apache.spark.SparkContext(new org.apache.spark.SparkConf().setMaster("local[2]").setAppName("defaults").set("spark.default.parallelism", "5"))
val numbers = sc.parallelize(range(40), 3)
val pairs = numbers.keyBy(n => n % 9)
digest(sc.range(0, 9))
digest(numbers.groupBy(n => n % 4))
digest(numbers.intersection(numbers))
digest(numbers.subtract(numbers.filter(n => n > 9)))
digest(pairs.foldByKey(0)((a, b) => a + b))
digest(pairs.aggregateByKey(0)((a, b) => a + b, (a, b) => a + b))
digest(pairs.cogroup(pairs))
digest(pairs.fullOuterJoin(pairs.partitionBy(new HashPartitioner(2))))
digest(pairs.subtractByKey(pairs.filter(row => row._2 > 36)))
digest(pairs.sortByKey())
say((pairs.countByKey(), numbers.countByValue()))
println(sc.parallelize(range(40), 12).treeReduce((a, b) => a + b))
digest(sc.wholeTextFiles("data/library").values.map(text => text.length))
sc.stop()
attempt(sc.range(0, 9))
attempt(sc.emptyRDD[Int])
attempt(sc.wholeTextFiles("data/library"))
attempt(sc.objectFile[Int]("data/library"))
attempt(numbers.zipWithIndex())
