import org.apache.spark.sql.SparkSession

object Reachability {
  def main(args: Array[String]): Unit = {
    val spark = SparkSession.builder.appName("Reachability").master("local[2]").getOrCreate()
    val slices = if (args.length > 0) args(0).toInt else 2
    val edges = spark.sparkContext.parallelize(Seq(("a", "b"), ("b", "c"), ("c", "d"), ("x", "y")), slices)
    var known = edges
    var frontier = edges
    do {
      frontier = frontier.map(_.swap).join(edges).values.subtract(known, slices)
      known = known.union(frontier).coalesce(slices)
      println("found " + frontier.collect().sorted.mkString(" "))
    } while (!frontier.isEmpty())
    println(s"Closure has ${known.count()} edges.")
    println(known.lookup("a").sorted.mkString(","))
    spark.stop()
  }
}
