val wanted = sc.parallelize(Seq("tea", "jam"))
val basket = sc.parallelize(Seq("tea" -> 2, "egg" -> 12, "jam" -> 1, "tea" -> 5))

try {
  basket.filter { case (item, _) => wanted.filter(_ == item).count() > 0 }.collect()
} catch {
  case e: org.apache.spark.SparkException =>
    println("nested RDD refused: " + e.getMessage.contains("SPARK-5063"))
}

val wantedSet = sc.broadcast(wanted.collect().toSet)
basket.filter(p => wantedSet.value(p._1)).collect().foreach(println)
