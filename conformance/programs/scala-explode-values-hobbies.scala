val people = sc.parallelize(Seq((1, "chess,running"), (2, "piano"), (3, "running,piano,go"), (4, "")))

val exploded = people.flatMapValues(_.split(",").filter(_.nonEmpty))
exploded.foreach(println)

val byHobby = exploded.map(_.swap).mapValues(Set(_)).reduceByKey(_ ++ _)
byHobby.sortByKey().collect().foreach { case (hobby, ids) => println(s"${hobby.capitalize}: $ids") }

println(exploded.keys.distinct.collect.toList)
val ranges = sc.parallelize(List((1, 2), (3, 4), (3, 6))).flatMapValues(x => x to 5)
println(ranges.collect().mkString("{", ", ", "}"))
