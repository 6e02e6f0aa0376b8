val x = sc.parallelize(Seq("Joseph", "Jimmy", "Tina", "Thomas", "James", "Cory", "Christine", "Jackeline", "Juan"), 3)

val y = x.groupBy(word => word.charAt(0))
y.collect.foreach(println)

val byLength = x.groupBy(_.length, 2).mapValues(_.toList)
println(byLength.collectAsMap())

val evenOdd = sc.parallelize(1 to 9, 3).groupBy(n => { if (n % 2 == 0) "even" else "odd" })
evenOdd.collect().foreach(t => println(t._1 + " -> " + t._2.mkString(",") + " size " + t._2.size))
println(x.keyBy(_.head).countByKey)
