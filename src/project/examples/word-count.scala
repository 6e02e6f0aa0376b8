val lines = sc.parallelize(Seq(
  "sun rain sun", "fog wind",
  "rain sun fog", "wind wind"
), 2)

val words = lines
  .flatMap(line => line.split(" "))
val pairs = words
  .map(word => (word, 1))
val counts = pairs
  .reduceByKey(_ + _, 3)

counts.collect().foreach(println)
