// zip needs the same number of partitions and of elements in each
val ids = sc.parallelize(1 to 6, 2)
val names = sc.parallelize(Seq("a", "b", "c", "d", "e", "f"), 3)

// the safe way
val left = ids.zipWithIndex.map(_.swap)
val right = names.zipWithIndex.map(_.swap)
println(left.join(right).sortByKey().values.collect().mkString)

// the way that fails
ids.zip(names).collect().foreach(println)
