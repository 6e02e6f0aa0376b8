import org.apache.spark.{SparkConf, SparkContext}

object ItemSimilarity {
  def cosine(a: Map[Int, Double], b: Map[Int, Double]): Double = {
    val dot = (a.keySet intersect b.keySet).toList.map(k => a(k) * b(k)).sum
    def norm(m: Map[Int, Double]) = math.sqrt(m.values.map(v => v * v).sum)
    dot / (norm(a) * norm(b))
  }

  def main(args: Array[String]): Unit = {
    val sc = new SparkContext(new SparkConf().setMaster("local[*]").setAppName("sim"))
    val vectors = sc.textFile("data/cinema-votes.dat").map(_.split("::"))
      .map(f => (f(1).toInt, (f(0).toInt, f(2).toDouble)))
      .aggregateByKey(Map.empty[Int, Double])(_ + _, _ ++ _)
    vectors.collect().foreach(println)
    val sims = vectors.cartesian(vectors)
      .filter { case ((i, _), (j, _)) => i < j }
      .map { case ((i, a), (j, b)) => ((i, j), cosine(a, b)) }
    sims.top(3)(Ordering.by(_._2)).foreach { case ((i, j), s) => println(f"$i ~ $j : $s%1.4f") }
    sc.stop()
  }
}
