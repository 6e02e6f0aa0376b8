// Which pages fail, and how often?
val log = sc.textFile("samples/access.log")

// Field 6 is the page, and 8 the status.
val failures = log
  .map(line => line.split(" "))
  .filter(field => field(8).toInt >= 400)
  .map(field => (field(6), 1))
  .reduceByKey(_ + _)

failures.collect().foreach(println)
