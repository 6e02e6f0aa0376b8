import java.time.LocalDate
import java.time.format.DateTimeFormatter

val flights = sc.textFile("data/flight-delays.csv").filter(_.startsWith("2023"))

val byDay = flights.mapPartitions { rows =>
  val fmt = DateTimeFormatter.ofPattern("yyyy-MM-dd")
  rows.map { row =>
    val date = LocalDate.parse(row.split(",")(0), fmt)
    (date.getDayOfWeek.toString, 1)
  }
}.reduceByKey(_ + _)

byDay.sortBy(_._1).collect().foreach(println)
