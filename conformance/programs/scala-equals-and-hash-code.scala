class Tag(val text: String) extends Serializable {
  private val key = text.toLowerCase
  override def equals(other: Any): Boolean =
    other.isInstanceOf[Tag] && other.asInstanceOf[Tag].key == key
  override def hashCode(): Int = 31 * 17 + key.hashCode
  override def toString: String = "#" + key
}

val tags = sc.parallelize(Seq("Spark", "scala", "SPARK", "rdd", "Scala", "spark")).map(new Tag(_))
println(tags.distinct().collect().mkString(" "))
println(tags.map((_, 1)).reduceByKey(_ + _).collect().toList)
println(new Tag("a") != new Tag("A"))
