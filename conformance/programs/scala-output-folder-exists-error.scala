val cities = sc.parallelize(Seq(("Lima", 9.7), ("Oslo", 0.7), ("Cairo", 10.1)))
val csv = cities.map { case (name, millions) => Array(name, millions).mkString(",") }

csv.coalesce(1).saveAsTextFile("out/cities")
println("saved once")
sc.textFile("out/cities/part-*").collect().foreach(println)

try {
  csv.saveAsTextFile("out/cities")
} catch {
  case e: Exception => println("second save failed: " + e.getClass.getSimpleName)
}
println(sc.textFile("out/cities").count())
