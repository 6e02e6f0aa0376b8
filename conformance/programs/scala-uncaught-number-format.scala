// The header is not skipped, so the first task meets "age" where it expects a number.
val rows = sc.textFile("data/employees.csv").map(_.split(","))
println("columns: " + rows.first().length)

val ages = rows.map(fields => fields(3).toInt)
println("nothing has run yet")

val oldest = ages.max()
println(s"oldest: $oldest")
println("done")
