// Whole partitions are glued together:
// fewer of them, and no shuffle.
val left = sc.parallelize(1 to 4, 2)
val right = sc.parallelize(5 to 8, 2)

val both = left.union(right)
val glued = both.coalesce(2)

for (part <- glued.glom().collect())
  println(part.mkString(", "))
