import org.apache.spark.rdd.RDD

val months = List("jan" -> List(3, 5), "feb" -> List(8), "mar" -> List(1, 1, 2))
val rdds: List[RDD[(String, Int)]] = months.map { case (m, xs) => sc.parallelize(xs).map(m -> _) }

val all = rdds.reduce(_ union _)
println(s"${all.getNumPartitions} partitions, ${all.count} rows")
println(all.toDebugString)

var acc = sc.parallelize(Seq.empty[(String, Int)], 1)
for (r <- rdds) acc ++= r
println(acc.glom.map(_.size).collect.mkString("[", "|", "]"))
acc.coalesce(2).mapPartitionsWithIndex((i, it) => it.map(x => s"$i: $x")).foreach(println)
