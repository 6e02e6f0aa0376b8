val names = sc.broadcast(Map(1 -> "one", 2 -> "two", 3 -> "three"))
val spelled = sc.parallelize(1 to 4, 2).map(n => names.value.getOrElse(n, "?"))
println(s"$names ${spelled.collect().mkString(",")}")
names.unpersist()
println(spelled.distinct().count())
val lines = sc.textFile("data/lighthouse.txt")
val nested = sc.broadcast(List(names))
println(s"${nested.id} ${sc.parallelize(1 to 2).map(n => nested.value.head.value(n)).collect().mkString(",")}")
try sc.broadcast(lines) catch { case e: Exception => println(e.getMessage) }
names.destroy()
try names.value catch { case e: Exception => println(e.getMessage) }
try sc.parallelize(1 to 2).map(n => names.value(n)) catch { case e: Exception => println(e.getMessage) }
