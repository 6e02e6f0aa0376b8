// The words that the story uses most.
const lines = sc.textFile("samples/ferry.txt");

const counts = lines
  .flatMap((line) =>
    line.toLowerCase().split(/\W+/))
  .filter((word) => word.length > 3)
  .map((word) => [word, 1])
  .reduceByKey((a, b) => a + b);

counts.filter(([, n]) => n > 2)
  .collect().forEach(println);
