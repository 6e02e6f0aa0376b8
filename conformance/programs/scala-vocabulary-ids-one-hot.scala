val docs = sc.parallelize(Seq("d1" -> "red fish blue fish", "d2" -> "one red car", "d3" -> "blue blue sky"))

val vocab = docs.flatMap(_._2.split(" ")).distinct().sortBy(w => w).zipWithIndex().collectAsMap()
println(vocab)
val size = vocab.size

val vectors = docs.mapValues { text =>
  val v = Array.ofDim[Int](size)
  text.split(" ").foreach(w => v(vocab(w).toInt) += 1)
  v
}
vectors.collect().foreach { case (id, v) => println(id + " " + v.mkString("[", " ", "]")) }
println(vocab.map(_.swap).toSeq.sortBy(_._1).map(_._2).mkString(" "))
