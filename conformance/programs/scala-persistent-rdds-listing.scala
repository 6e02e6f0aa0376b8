val evens = sc.parallelize(1 to 20).filter(_ % 2 == 0).setName("evens").cache()
val odds = sc.parallelize(1 to 20).filter(_ % 2 != 0).setName("odds").persist()
println(evens.count + odds.count)

def report(): Unit = {
  println(s"${sc.getPersistentRDDs.size} cached")
  sc.getPersistentRDDs.toSeq.sortBy(_._1).foreach { case (id, r) => println(s"  $id ${r.name} ${r.getStorageLevel.description}") }
}
report()
evens.unpersist()
report()
for ((_, r) <- sc.getPersistentRDDs) r.unpersist()
report()
