val book = sc.textFile("data/lighthouse.txt", 3)
val numbered = book.zipWithIndex.map { case (line, i) => (i + 1, line) }

numbered.filter(_._2 contains "lamp").collect.foreach { case (n, l) => println("%3d: %s".format(n, l)) }

def page(no: Int, size: Int = 3) = numbered.filter { case (n, _) => n > (no - 1) * size && n <= no * size }.values.collect()
page(2).foreach(l => println("> " + l.split(" ").take(4).mkString(" ")))

val total = book.count
println("last line: " + numbered.filter(_._1 == total).first._2)
println("blank lines at " + numbered.filter(_._2.trim.isEmpty).keys.collect.toList)
