val it = Iterator(1, 2, 3, 4)
println(it.next())
println(it.toList)
println(it.hasNext)
println(Iterator.from(1).map(n => n * n).takeWhile(_ < 50).mkString(" "))
println(Iterator.iterate(1)(_ * 2).drop(3).take(4).toVector)

val lines = sc.textFile("data/employees.csv")
val body = lines.mapPartitionsWithIndex((index, rows) => if (index == 0) rows.drop(1) else rows)
val ids = body.map(_.takeWhile(_ != ',').toInt)
println(ids.mapPartitions(rows => Iterator(rows.size)).collect().toList)
println(ids.mapPartitions(_.grouped(4).map(_.sum)).collect().toList)
println(ids.mapPartitions(rows => Iterator(0) ++ rows.zipWithIndex.collect { case (id, 0) => id }).collect().toList)
ids.mapPartitions { rows =>
  println("opening")
  val out = rows.map { id => println(s"row $id"); id }
  println("closing too early")
  out
}.take(2)
