import java.lang.Math

val textFile = sc.textFile("data/lighthouse.txt")
println(textFile.map(line => line.split(" ").size).reduce((a, b) => if (a > b) a else b))
println(textFile.map(line => line.split(" ").size).reduce((a, b) => Math.max(a, b)))
println(textFile.map(_.length).reduce(_ max _))
println(textFile.map(_.length).reduce(math.min))

val words = textFile.flatMap(_.split("\\W+")).filter(_.nonEmpty)
val longest = words.reduce((l, r) => if (l.length >= r.length) l else r)
println(s"Longest word is '$longest' with ${longest.length} letters")
println(words.max()(Ordering.by[String, Int](_.length)))
println(words.min())
