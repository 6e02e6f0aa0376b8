val events = sc.parallelize(Seq(("u1", 100L), ("u2", 130L), ("u1", 160L), ("u1", 2400L), ("u2", 5000L), ("u1", 2450L), ("u1", 9000L)))
val Gap = 30 * 60

val sessions = events.groupByKey().mapValues { times =>
  times.toList.sorted.foldLeft(List.empty[List[Long]]) {
    case ((current @ (last :: _)) :: older, t) if t - last <= Gap => (t :: current) :: older
    case (all, t)                                                 => List(t) :: all
  }.map(_.reverse).reverse
}

sessions.collect().foreach(println)
println(sessions.flatMapValues(identity).mapValues(s => s.last - s.head).collect().toList)
