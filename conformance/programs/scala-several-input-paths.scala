val one = sc.textFile("data/fables/fox.txt")
val two = sc.textFile("data/fables/crow.txt,data/fables/hare.txt")
val glob = sc.textFile("data/fables/*.txt")

println(s"${one.count} + ${two.count} = ${glob.count}")
two.collect().foreach(println)

val both = sc.union(Seq(one, two))
println(both.getNumPartitions)
val freq = both.flatMap(_.split(' ')).countByValue()
freq.filter(_._2 >= 2).toList.sortBy { case (w, n) => (-n, w) }.foreach(p => println(p._1 + " x" + p._2))
