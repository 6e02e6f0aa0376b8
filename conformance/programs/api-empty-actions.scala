// Every action on an RDD with no partitions, and on one whose partitions are empty.
import org.apache.spark.rdd.RDD
def show(value: Any): String = value match { case None => "null"; case Some(inner) => show(inner); case (a, b) => show(List(a, b)); case (a, b, c) => show(List(a, b, c)); case (a, b, c, d) => show(List(a, b, c, d)); case items: Array[_] => show(items.toList); case items: Iterable[_] => items.iterator.map(show).mkString("(", ",", ")"); case _ => String.valueOf(value) }
def checksum(value: Any): Int = show(value).foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def say(value: Any): Unit = println(show(value).take(70) + " #" + checksum(value))
def digest[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => s"${part.length} #${checksum(part)} ${show(part.take(2)).take(30)}").mkString(" | "))
def attempt(body: => Any): Unit = try { body; println("no error") } catch { case error: Exception => println(error.getClass.getSimpleName + ": " + String.valueOf(error.getMessage).split("\n")(0).replaceAll("Task \\d.*?executor \\w+\\): (\\w+\\.)*", "")) }
def exact(value: Double): String = value.toString.stripSuffix(".0")
def range(size: Int): Seq[Int] = 0 until size

def actOn(none: RDD[Int]): Unit = {
  say((none.collect(), none.count(), none.take(2), none.isEmpty()))
  say((none.top(2), none.takeOrdered(2), none.takeSample(true, 2, 1), none.countByValue()))
  say((none.fold(1)((a, b) => a + b), none.aggregate(1)((a, b) => a + b, (a, b) => a + b), none.treeAggregate(1)((a, b) => a + b, (a, b) => a + b)))
  say(none.toLocalIterator.toList)
  none.foreachPartition(part => println("a partition"))
  attempt(none.first())
  attempt(none.reduce((a, b) => a + b))
  attempt(none.treeReduce((a, b) => a + b))
  attempt(none.min())
  attempt(none.max())
  println(exact(none.sum()))
  attempt(println(none.stats().toString))
  attempt(println(exact(none.mean()) + " " + exact(none.variance())))
  attempt(none.histogram(2))
  attempt(say(none.histogram(Array(0.0, 1.0, 2.0))))
  val pairs = none.keyBy(n => n)
  attempt(say((pairs.collectAsMap(), pairs.countByKey(), pairs.lookup(1))))
  attempt(say(pairs.reduceByKeyLocally((a, b) => a + b)))
  attempt(say(pairs.reduceByKey((a, b) => a + b).lookup(1)))
  attempt(digest(pairs.groupByKey(2)))
  attempt(digest(none.repartition(2)))
  attempt(digest(none.coalesce(2)))
  attempt(digest(none.distinct()))
  println(pairs.id)
}
actOn(sc.emptyRDD[Int])
actOn(sc.parallelize(range(0), 2))
