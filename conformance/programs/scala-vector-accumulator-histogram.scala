import org.apache.spark.util.AccumulatorV2

class Bins(n: Int) extends AccumulatorV2[Int, Array[Long]] {
  private val bins = new Array[Long](n)
  override def isZero: Boolean = bins.forall(_ == 0)
  override def copy(): Bins = {
    val c = new Bins(n)
    Array.copy(bins, 0, c.bins, 0, n)
    c
  }
  override def reset(): Unit = java.util.Arrays.fill(bins, 0L)
  override def add(v: Int): Unit = bins(v min (n - 1)) += 1
  override def merge(other: AccumulatorV2[Int, Array[Long]]): Unit = other match {
    case o: Bins => for (i <- bins.indices) bins(i) += o.bins(i)
    case _ => throw new UnsupportedOperationException(s"Cannot merge ${this.getClass.getName} with ${other.getClass.getName}")
  }
  override def value: Array[Long] = bins
}
val lengths = new Bins(8)
sc.register(lengths, "word lengths")
sc.textFile("data/lighthouse.txt").flatMap(_.split("\\W+")).foreach(w => lengths.add(w.length))
lengths.value.zipWithIndex.foreach { case (c, l) => println(s"$l ${"=" * c.toInt}") }
