// The words that the story uses most.
val lines = sc.textFile("samples/ferry.txt")

val counts = lines
  .flatMap(line =>
    line.toLowerCase.split("\\W+"))
  .filter(word => word.length > 3)
  .map(word => (word, 1))
  .reduceByKey(_ + _)

counts.filter(_._2 > 2)
  .collect().foreach(println)
