val names = sc.parallelize(Seq(1 -> "Ines", 2 -> "Jon", 3 -> "Kai"))
val phones = sc.parallelize(Seq(1 -> "555-01", 1 -> "555-02", 3 -> "555-03"))
val orders = sc.parallelize(Seq(2 -> 19.99, 2 -> 5.0, 4 -> 100.0))

names.cogroup(phones).collect().foreach(println)

val all = names.cogroup(phones, orders)
for ((id, (n, p, o)) <- all.sortByKey().collect()) {
  println(s"#$id ${n.headOption.getOrElse("?")} phones=${p.mkString("[", ";", "]")} spent=${o.sum}")
}
// a join is a cogroup plus flatMapValues
val myJoin = names.groupWith(phones).flatMapValues { case (ns, ps) => for (n <- ns; p <- ps) yield (n, p) }
println(myJoin.collect().toSet == names.join(phones).collect().toSet)
