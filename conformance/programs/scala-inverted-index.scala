val documents = sc.parallelize(List(
  "doc1" -> "red kites circle the red barn",
  "doc2" -> "the barn owl hunts at night",
  "doc3" -> "kites and owl share the field"
))

val index = documents
  .flatMap { case (id, body) => body.split(" ").map(word => (word, id)) }
  .distinct()
  .groupByKey()
  .mapValues(_.toList.sorted)
  .sortByKey()

for ((word, ids) <- index.collect()) println(word.padTo(8, '.') + ids)
