// Elements are dealt out in turn, like cards.
val numbers = sc.parallelize(1 to 10, 2)

val spread = numbers.repartition(3)

for (part <- spread.glom().collect())
  println(part.mkString(", "))
