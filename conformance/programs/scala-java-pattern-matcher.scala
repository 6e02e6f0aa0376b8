import java.util.regex.Pattern

val request = Pattern.compile("\"(?<verb>[A-Z]+) (/[^ ?]*)(\\?\\S+)? HTTP")

val pages = sc.textFile("data/access-log.txt").flatMap { line =>
  val matcher = request.matcher(line)
  if (matcher.find()) Some((matcher.group("verb"), matcher.group(2), matcher.group(3))) else None
}

pages.distinct().sortBy(p => (p._1, p._2)).collect().foreach(println)
println(pages.filter(_._3 != null).count())
