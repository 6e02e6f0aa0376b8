// I saved an RDD of tuples as text. How do I read it back?
val stock = sc.parallelize(Seq(("bolts", 120, 0.05), ("nuts", 300, 0.02), ("gears", 7, 12.0)), 1)
stock.saveAsTextFile("out/stock")

val text = sc.textFile("out/stock")
println(text.first)
val back = text.map(_.stripPrefix("(").stripSuffix(")").split(",") match {
  case Array(n, q, p) => (n, q.toInt, p.toDouble)
})
println(back.map(t => t._2 * t._3).sum)
println(back.subtract(stock).isEmpty)

stock.saveAsObjectFile("out/stock-obj")
sc.objectFile[(String, Int, Double)]("out/stock-obj").collect.foreach(println)
