val lines = sc.textFile("data/gateway.log")
val errors = lines.filter(_.contains("ERROR"))
val messages = errors.map(_.split(" ", 5)).map(r => r(4))

println("Input had " + errors.count() + " concerning lines")
println("mysql: " + messages.filter(_ contains "mysql").count)
println("php: " + messages.filter(_ contains "php").count)

val warnings = lines.filter(line => line.contains("WARN"))
val badLines = errors.union(warnings)
println("Here are 4 examples:")
badLines.take(4).foreach(println)
println(badLines.toDebugString)
