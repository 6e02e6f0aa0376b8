// Each line is a link: from, then to.
val links = sc.textFile("samples/links.txt")
  .map(line => line.split(" "))

// Turned round: who links to each page?
val sources = links
  .map(link => (link(1), link(0)))
  .groupByKey()
  .mapValues(pages => pages.mkString(" "))

sources.collect().foreach(println)
