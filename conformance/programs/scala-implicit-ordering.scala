case class Runner(name: String, minutes: Int, age: Int)

val runners = sc.parallelize(Seq(Runner("Ola", 52, 40), Runner("Pim", 47, 22), Runner("Quin", 52, 31), Runner("Rae", 61, 58)))

implicit val byTimeThenAge: Ordering[Runner] = Ordering.by(r => (r.minutes, r.age))

println(runners.takeOrdered(2).toList)
println(runners.top(1).head)
println(runners.min().name + " beats " + runners.max().name)
println(runners.takeOrdered(2)(Ordering.by[Runner, String](_.name).reverse).map(_.name).toList)
println(runners.sortBy(identity).map(_.name).collect().mkString(" < "))
println(runners.map(_.age).top(2)(Ordering[Int].reverse).toList)
println(runners.collect().toList.sorted(Ordering.fromLessThan[Runner](_.age > _.age)).map(_.age))
