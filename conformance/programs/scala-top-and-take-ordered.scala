val marks = sc.makeRDD(Seq("Nia" -> 81.5, "Omar" -> 67.0, "Pia" -> 93.25, "Quin" -> 67.0, "Rui" -> 74.75), 3)

println(marks.top(2).mkString(", "))
println(marks.top(2)(Ordering.by(_._2)).mkString(", "))
println(marks.takeOrdered(3)(Ordering[Double].reverse.on(x => x._2)).mkString(", "))
println(marks.takeOrdered(2)(Ordering.by[(String, Double), (Double, String)](_.swap)).toList)

val best = marks.max()(new Ordering[Tuple2[String, Double]]() {
  override def compare(x: (String, Double), y: (String, Double)): Int =
    Ordering[Double].compare(x._2, y._2)
})
println(s"best: $best")
println(marks.values.min + " to " + marks.values.max)
