val results = sc.parallelize(Seq("Ann" -> 93, "Bo" -> 58, "Cy" -> 75, "Di" -> 82))
val Pass = 60

val graded = results.mapValues { score =>
  if (score >= 90) 'A'
  else if (score >= 80) 'B'
  else if (score >= Pass) 'C'
  else 'F'
}
val wanted = 'B'
graded.collect().foreach {
  case (name, `wanted`) => println(name + " has the grade we wanted")
  case (name, grade)    => println(name + '\t' + grade)
}
val `pass rate` = {
  val passed = results.values.filter(_ >= Pass).count
  100.0 * passed /
    results.count
}
println(`pass rate`)
println(if (`pass rate` > 90) "excellent")
