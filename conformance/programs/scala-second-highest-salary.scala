// Interview question: find the second highest salary in each department
val emp = sc.parallelize(List(
  ("Ravi", "IT", 72000), ("Mona", "HR", 41000), ("Li", "IT", 91000),
  ("Sam", "IT", 91000), ("Olu", "HR", 52000), ("Tess", "Legal", 88000)
))

val second = emp.map { case (_, dept, sal) => dept -> sal }
  .groupByKey()
  .mapValues(_.toList.distinct.sorted(Ordering[Int].reverse).lift(1))

second.collect().sortBy(_._1).foreach(println)
second.collect().foreach {
  case (d, Some(s)) => println(d + " => " + s)
  case (d, None)    => println(d + " has only one salary")
}
println("Overall: " + emp.map(_._3).distinct().top(2).last)
