val marks = sc.parallelize(Seq(("maths", 80), ("art", 65), ("maths", 91), ("history", 70), ("art", 72), ("maths", 58)))

val sumCount = marks.mapValues(mark => (mark, 1)).reduceByKey((x, y) => (x._1 + y._1, x._2 + y._2))
sumCount.collect().foreach(println)

// Integer division drops the fraction
sumCount.mapValues { case (sum, count) => sum / count }.collect().foreach(println)

// so convert first
sumCount.mapValues { case (sum, count) => sum.toDouble / count }.collect().foreach(println)
sumCount.mapValues(p => p._1 / p._2.toFloat).collect().foreach(println)
