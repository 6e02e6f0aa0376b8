// Four tasks read the list, but each
// executor is sent it only once.
val names = sc
  .broadcast(Seq("Ada", "Bo", "Cy"))

val ids = sc.parallelize(Seq(2, 0, 1, 0), 4)
val named = ids
  .map(id => names.value(id))

println(named.collect().mkString(" "))
