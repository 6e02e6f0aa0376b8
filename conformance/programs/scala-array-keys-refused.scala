// Grouping by the first two columns: why a List works and an Array does not
val rows = sc.parallelize(Seq("uk,tea,3", "fr,wine,5", "uk,tea,4", "fr,bread,1")).map(_.split(","))

val byList = rows.map(r => (r.take(2).toList, r.last.toInt)).reduceByKey(_ + _)
byList.collect().foreach(println)

val byString = rows.map(r => (r.init.mkString("_"), r.last.toInt)).reduceByKey(_ + _)
byString.collect().foreach(println)

val byArray = rows.map(r => (r.slice(0, 2), r.last.toInt)).reduceByKey(_ + _)
byArray.collect().foreach(println)
