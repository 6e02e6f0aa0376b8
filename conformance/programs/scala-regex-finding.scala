import scala.util.matching.Regex

val lines = sc.textFile("data/service-log.txt")
val duration: Regex = "(\\d+) ms".r
val component = new Regex("""\[(\w+)\]""")

println(lines.flatMap(duration.findFirstIn(_)).collect().toList)
println(lines.flatMap(line => duration.findFirstMatchIn(line).map(_.group(1).toInt)).max())
println("""\d+""".r.findAllIn(lines.first()).toList)
println(lines.flatMap(l => component.findAllMatchIn(l).map(m => (m.group(1), m.start))).distinct().collect().sorted.toList)
println(duration.replaceAllIn("took 1250 ms, then 30 ms", m => s"${m.group(1).toInt / 1000.0} s"))
val User = "User (\\w+)".r.unanchored
lines.collect().foreach {
  case User(who) => println("login by " + who)
  case _         =>
}
println(duration.matches("5 ms") + " " + duration)
