val sentences = sc.textFile("data/harbour.txt").map(_.split(" ").toList).filter(_.size > 1)

val bigrams = sentences.flatMap(_.sliding(2)).map { case List(a, b) => ((a, b), 1) }.reduceByKey(_ + _)
bigrams.filter(_._2 > 1).sortByKey().collect().foreach(println)

val followers = bigrams.map { case ((a, b), n) => (a, Map(b -> n)) }.reduceByKey(_ ++ _)
val afterThe = followers.filter(_._1 == "the").values.first()
println(afterThe)
println(afterThe.maxBy(_._2))
println(afterThe.toSeq.sortBy(_._1).take(3))
