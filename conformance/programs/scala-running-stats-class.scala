class Stats(var count: Long = 0, var sum: Double = 0, var squares: Double = 0) extends Serializable {
  def add(x: Double): Stats = {
    count += 1
    sum += x
    squares += x * x
    this
  }
  def merge(other: Stats): Stats = new Stats(count + other.count, sum + other.sum, squares + other.squares)
  def mean: Double = sum / count
  def deviation: Double = math.sqrt(squares / count - mean * mean)
  override def toString = f"n=$count mean=$mean%.3f sd=$deviation%.3f"
}

val stars = sc.textFile("data/ratings.tsv").map(_.split('\t')(2).toDouble)
val partial = stars.mapPartitions(it => Iterator.single(it.foldLeft(new Stats)(_ add _)))
partial.collect().foreach(println)
println(partial.reduce(_ merge _))
println(new Stats().mean)
