// With no combine, every pair is shuffled.
val readings = sc.parallelize(Seq(
  ("oslo", 3), ("rome", 17), ("oslo", 5),
  ("lima", 21), ("rome", 19), ("oslo", 4),
  ("lima", 23), ("rome", 18)
), 2)

val byCity = readings
  .groupByKey(3)
val warmest = byCity
  .mapValues(_.max)

warmest.collect().foreach(println)
