val mixed = sc.parallelize(List(1, "two", 3.0, 4L, '5', true, List(6, 7), (8, "nine"), None))

val described = mixed.map {
  case i: Int => s"Int ${i + 1}"
  case s: String => s"String of ${s.length}"
  case d: Double => "Double " + d / 2
  case l: Long => "Long " + (l << 33)
  case head :: tail => s"List starting $head then $tail"
  case (a, b) => s"Pair of $a and $b"
  case other => "Something else: " + other
}
described.collect().foreach(println)
println(mixed.filter(_.isInstanceOf[String]).map(_.asInstanceOf[String].toUpperCase).first())
println(mixed.map(_.toString).reduce(_ + "," + _).length)
