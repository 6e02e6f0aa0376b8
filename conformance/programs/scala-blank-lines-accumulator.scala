val file = sc.textFile("data/lighthouse.txt")
val blankLines = sc.longAccumulator("Blank lines")

val words = file.flatMap(line => {
  if (line == "") {
    blankLines.add(1)
  }
  line.split(" ")
})
println("Before any action: " + blankLines.value)
words.saveAsTextFile("out/words")
println("Blank lines: " + blankLines.value)
println(blankLines.name + " " + blankLines.isZero)
