case class Movie(id: Int, title: String, year: Int, genres: Seq[String])

val TitleYear = """(.*) \((\d{4})\)""".r
val movies = sc.textFile("data/cinema.dat").map { line =>
  val Array(id, full, genres) = line.split("::")
  val TitleYear(title, year) = full
  Movie(id.toInt, title, year.toInt, genres.split('|').toSeq)
}
movies.take(2).foreach(println)

val perGenre = movies.flatMap(_.genres).map((_, 1)).reduceByKey(_ + _)
perGenre.sortBy(p => (-p._2, p._1)).collect().foreach { case (g, n) =>
  println(g.padTo(12, '.') + "*" * n)
}
println(movies.keyBy(_.year / 10 * 10).mapValues(_.title).groupByKey().mapValues(_.toVector).collect().toMap)
