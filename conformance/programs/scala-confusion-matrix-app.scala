import org.apache.spark.{SparkConf, SparkContext}

object Evaluate extends App {
  val sc = new SparkContext(new SparkConf().setMaster("local[2]").setAppName("Evaluate"))
  val labels = sc.parallelize(Seq(1.0, 0.0, 1.0, 1.0, 0.0, 0.0, 1.0, 0.0, 1.0, 1.0))
  val probs = sc.parallelize(Seq(0.9, 0.4, 0.35, 0.8, 0.6, 0.1, 0.7, 0.2, 0.55, 0.45))

  val predictionAndLabel = probs.map(p => if (p >= 0.5) 1.0 else 0.0).zip(labels)
  val m = predictionAndLabel.countByValue()
  println(m)
  val (tp, fp, fn) = (m((1.0, 1.0)), m((1.0, 0.0)), m((0.0, 1.0)))
  val precision = tp.toDouble / (tp + fp)
  val recall = tp.toDouble / (tp + fn)
  val accuracy = 1.0 * predictionAndLabel.filter(x => x._1 == x._2).count() / labels.count()
  println(s"accuracy=$accuracy precision=$precision recall=$recall")
  val mse = probs.zip(labels).map { case (v, p) => math.pow(v - p, 2) }.mean()
  println("Mean Squared Error = " + mse)
  sc.stop()
}
