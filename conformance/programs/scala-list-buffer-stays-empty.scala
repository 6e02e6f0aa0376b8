import scala.collection.mutable.{HashMap, ListBuffer}

// Question: why is my list empty after foreach?
val rdd = sc.parallelize(Seq("a" -> 1, "b" -> 2, "c" -> 3, "d" -> 4))
val names = new ListBuffer[String]()
val lookup = new HashMap[String, Int]()

rdd.foreach { case (k, v) =>
  names += k
  lookup.put(k, v)
  println("inside: " + names)
}
println("outside: " + names + " " + lookup)

// Answer: bring the data to the driver
names ++= rdd.keys.collect()
lookup ++= rdd.collectAsMap()
println("now: " + names + " " + lookup)
