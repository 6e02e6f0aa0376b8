val baskets = sc.parallelize(Seq("milk bread", "bread butter jam", "milk bread butter", "milk tea", "bread butter")).map(_.split(" ").toList.sorted)
val n = baskets.count()

val itemsets = baskets.flatMap(b => (1 to 2).flatMap(b.combinations)).map((_, 1)).foldByKey(0)(_ + _).filter(_._2 >= 2)
val support = itemsets.collectAsMap()
support.toSeq.sortBy(_._1.mkString).foreach(println)

val rules = for {
  (items, count) <- support.toList if items.size == 2
  List(a, b) <- items.permutations
  conf = count.toDouble / support(List(a))
  if conf > 0.6
} yield (a, b, conf, conf / (support(List(b)).toDouble / n))
rules.sorted.foreach { case (a, b, c, l) => println(f"$a => $b confidence $c%.2f lift $l%.2f") }
