// Who borrowed which book?
const readers = sc
  .textFile("samples/readers.csv")
  .filter((line) => !line.startsWith("id,"))
  .map((line) => line.split(","))
  .map((row) => [row[0], row[1]]);
const loans = sc
  .textFile("samples/loans.csv")
  .filter((line) => !line.startsWith("reader,"))
  .map((line) => line.split(","))
  .map((row) => [row[0], row[1]]);

readers.join(loans).values()
  .collect().forEach(println);
