// Which pages fail, and how often?
const log = sc.textFile("samples/access.log");

// Field 6 is the page, and 8 the status.
const failures = log
  .map((line) => line.split(" "))
  .filter((field) => Number(field[8]) >= 400)
  .map((field) => [field[6], 1])
  .reduceByKey((a, b) => a + b);

failures.collect().forEach(println);
