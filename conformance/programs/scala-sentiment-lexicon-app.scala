import org.apache.spark.broadcast.Broadcast
import org.apache.spark.{SparkConf, SparkContext}

object Sentiment {
  def score(text: String, lexicon: Broadcast[Map[String, Int]]): Int =
    text.toLowerCase.split("\\W+").foldLeft(0)((s, w) => s + lexicon.value.getOrElse(w, 0))

  def main(args: Array[String]): Unit = {
    val sc = new SparkContext(new SparkConf().setAppName("Sentiment").setMaster("local[2]"))
    sc.setLogLevel("OFF")
    val lexicon = sc.broadcast(Map("love" -> 3, "great" -> 2, "slow" -> -1, "awful" -> -3, "fine" -> 1))
    val List(pos, neg, neutral) = List("pos", "neg", "neutral").map(n => sc.longAccumulator(n))
    val tweets = sc.parallelize(Seq("I love it, great! 😀", "Awful and slow", "It is a phone", "Slow but fine #meh", "great great"))
    val scored = tweets.map(t => (score(t, lexicon), t)).cache()
    scored.keys.foreach { s => (if (s > 0) pos else if (s < 0) neg else neutral).add(1) }
    scored.sortByKey(ascending = false).collect().foreach { case (s, t) => println(f"$s%+d $t") }
    println(s"+${pos.value} / -${neg.value} / =${neutral.value}")
    sc.stop()
  }
}
