case class Employee(id: Int, name: String, department: String, age: Int, salary: Double, city: String)

val raw = sc.textFile("data/employees.csv")
val header = raw.first()
val employees = raw.filter(_ != header).map(_.split(",")).map { f =>
  Employee(f(0).toInt, f(1), f(2), f(3).toInt, f(4).toDouble, f(5).trim)
}

employees.take(3).foreach(println)
val raised = employees.filter(e => e.age < 30).map(e => e.copy(salary = e.salary * 1.1))
raised.collect().foreach(println)
println(employees.map(_.city).distinct().collect().sorted.mkString("[", ", ", "]"))
