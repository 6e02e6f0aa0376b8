case class Hit(ip: String, time: String, method: String, path: String, status: Int, bytes: Long)

val LogLine = """^(\S+) \S+ \S+ \[([^\]]+)\] "(\w+) (\S+) \S+" (\d{3}) (\d+|-)$""".r

def parse(line: String): Option[Hit] = line match {
  case LogLine(ip, time, method, path, status, bytes) =>
    Some(Hit(ip, time, method, path, status.toInt, if (bytes == "-") 0 else bytes.toLong))
  case _ => None
}

val lines = sc.textFile("data/access-log.txt")
val hits = lines.flatMap(parse)
println(s"Parsed ${hits.count} of ${lines.count} lines")
println(hits.first)
hits.map(h => h.status -> 1).reduceByKey(_ + _).sortByKey().collect.foreach(println)
val sizes = hits.map(_.bytes)
println("min %d, max %,d, mean %.1f".format(sizes.min, sizes.max, sizes.reduce(_ + _).toDouble / sizes.count))
