val header = "station,date,min,max,rain"
val rows = sc.textFile("data/weather.csv").filter(_ != header).map(_.split(","))

val years = Seq("2023", "2024").map { year =>
  rows.filter(_(1) startsWith year).map(r => (year, r(2).toDouble))
}
val all = years.reduce(_ union _)

println(years.map(_.count()))
println(all.partitions.length)
all.reduceByKey(_ min _).sortByKey(ascending = false, numPartitions = 1).foreach(println)
