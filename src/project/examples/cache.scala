val words = sc
  .parallelize(Seq("a b", "b c", "c a"), 3)
  .flatMap(line => line.split(" "))
  .cache()

// The first job fills the cache.
println(words.count())

// The second starts from it.
val loud = words.map(_.toUpperCase)
println(loud.collect().mkString(" "))
