def runLengths(text: String): String = {
  val out = new StringBuilder
  var i = 0
  while (i < text.length) {
    var j = i
    while (j < text.length && text.charAt(j) == text.charAt(i)) j += 1
    out.append(j - i).append(text(i))
    i = j
  }
  out.toString()
}

val report = new StringBuilder("encoded:")
for (code <- sc.parallelize(Seq("aaabcc", "zzzzzzzzzzzz", "abc")).map(runLengths).collect()) {
  report += ' '
  report ++= code
}
println(report)
println(report.length + " " + report.reverse)
