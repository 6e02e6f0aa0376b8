// A word count and a join, in each form that a script has to keep on a cluster.
case class Entry(word: String, count: Int, kind: String)

def clean(word: String) = word.toLowerCase
def wordsOf(line: String) = line.split(" ").map(clean)

val counts = sc.textFile("hdfs:///data/text", 4)
  .flatMap(line => wordsOf(line))
  .map(word => (word, 1))
  .reduceByKey(_ + _)
println(s"${counts.count()} words in ${counts.getNumPartitions} partitions; 默认 ${sc.defaultParallelism}")

val kinds = sc.textFile("kinds.csv").map(_.split(",")).map(row => (row(0), row(1)))
val entries = counts.join(kinds).map { case (word, (count, kind)) => Entry(word, count, kind) }
entries.collect().sortBy(_.word).foreach(println)
println(entries.toDebugString)
println(scala.io.Source.fromFile("kinds.csv").getLines().size)

// The first task is the slowest, and its print still comes first.
sc.parallelize(0 until 3).foreach { n =>
  val end = System.currentTimeMillis() + 200 - 100 * n
  while (System.currentTimeMillis() < end) {}
  println(s"task $n")
}
println("done")
