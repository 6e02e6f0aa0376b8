val files = sc.wholeTextFiles("data/fables")
val named = files.map { case (path, content) => (path.split("/").last, content) }

named.mapValues(c => (c.linesIterator.size, c.split("\\s+").length))
  .collect().sortBy(_._1)
  .foreach { case (f, (l, w)) => println(f"$f%-10s $l%2d lines $w%3d words") }

val index = named.flatMap { case (f, c) => c.split("\\s+").distinct.map(w => (w, f.stripSuffix(".txt"))) }
  .groupByKey(2).mapValues(_.toList.sorted).filter(_._2.size > 1)
index.collect().sortBy(_._1).foreach(println)
