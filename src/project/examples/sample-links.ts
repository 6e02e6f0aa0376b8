// Each line is a link: from, then to.
const links = sc.textFile("samples/links.txt")
  .map((line) => line.split(" "));

// Turned round: who links to each page?
const sources = links
  .map((link) => [link[1], link[0]])
  .groupByKey()
  .mapValues((pages) => pages.join(" "));

sources.collect().forEach(println);
