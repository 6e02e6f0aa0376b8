val rdd = sc.parallelize(Seq("banana" -> 3, "Apple" -> 5, "cherry" -> 1, "Date" -> 9, "elder" -> 2, "Fig" -> 4), 3)
println(rdd.sortByKey().keys.collect().mkString(" "))

locally {
  implicit val ignoreCase: Ordering[String] = new Ordering[String] {
    override def compare(a: String, b: String) = a.compareToIgnoreCase(b)
  }
  val sorted = rdd.sortByKey(numPartitions = 2)
  println(sorted.keys.glom().collect().map(_.mkString(" ")).mkString(" | "))
  println(sorted.filterByRange("b", "E").collect().toSeq)
}
