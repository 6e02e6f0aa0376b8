val emp = sc.parallelize(Seq((10, "Smith"), (20, "Rose"), (10, "Wills"), (50, "Brown"), (30, "Jones")))
val dept = sc.parallelize(Seq((10, "Finance"), (20, "Marketing"), (30, "Sales"), (40, "IT")))

println("--- inner")
emp.join(dept).collect().foreach(println)
println("--- left")
emp.leftOuterJoin(dept).collect().foreach(println)
println("--- right")
emp.rightOuterJoin(dept).collect().foreach(println)
println("--- full")
emp.fullOuterJoin(dept, 3).sortByKey().collect().foreach {
  case (id, (Some(e), Some(d))) => println(s"$id $e works in $d")
  case (id, (e, d)) => println(s"$id ${e.getOrElse("nobody")} / ${d.orNull}")
}
