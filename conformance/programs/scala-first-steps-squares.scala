// Creating our very first RDD
val data = Array(1, 2, 3, 4, 5, 6, 7, 8, 9, 10)
val distData = sc.parallelize(data)

val squares = distData.map(x => x * x)
println(squares.collect().mkString(","))
println("Number of elements: " + squares.count())
println("First element: " + squares.first())
println("Sum: " + squares.reduce((a, b) => a + b))
println("Partitions: " + squares.partitions.size)
squares.take(3).foreach(println)
println(squares.filter(_ % 2 == 0).collect.toList)
