def median(values: Iterable[Int]): Double = {
  val sorted = values.toArray.sorted
  val middle = sorted.length / 2
  if (sorted.length % 2 == 1) sorted(middle) else (sorted(middle - 1) + sorted(middle)) / 2.0
}

val ages = sc.textFile("data/employees.csv").filter(_.head.isDigit).map(_.split(",")).map(f => f(2) -> f(3).toInt)

ages.groupByKey(3)
  .mapValues(xs => (xs.min, median(xs), xs.max))
  .collect()
  .foreach(println)
