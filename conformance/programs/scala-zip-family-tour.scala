val letters = sc.parallelize(List("A", "B", "C", "D", "E"), 2)
val numbers = sc.parallelize(1 to 5, 2)

println(letters.zip(numbers).collect().mkString(" "))
println(letters.zipWithIndex().collect().mkString(" "))
println(letters.zipWithUniqueId().collect().mkString(" "))

val zipped = numbers.zipPartitions(letters) { (ns, ls) =>
  ns.zip(ls).map { case (n, l) => l * n }
}
println(zipped.collect().toList)

// get the third element
val indexed = letters.zipWithIndex.map { case (k, v) => (v, k) }
println(indexed.lookup(2))
println(indexed.lookup(2).head)
