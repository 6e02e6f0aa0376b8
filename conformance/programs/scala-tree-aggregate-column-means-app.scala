package ml.basics

import org.apache.spark.{SparkConf, SparkContext}

class Summary(dim: Int) extends Serializable {
  var n: Long = 0L
  val sums: Array[Double] = Array.fill(dim)(0.0)
  def add(row: Array[Double]): this.type = {
    n += 1
    var i = 0
    while (i < dim) { sums(i) += row(i); i += 1 }
    this
  }
  def merge(other: Summary): Summary = {
    n += other.n
    other.sums.zipWithIndex.foreach { case (v, i) => sums(i) += v }
    this
  }
  def means: Array[Double] = sums.map(_ / n)
}

object ColumnMeans {
  def main(args: Array[String]): Unit = {
    val sc = new SparkContext(new SparkConf().setAppName("means").setMaster("local[4]"))
    val rows = sc.parallelize(1 to 64, 16).map(i => Array[Double](i, i * i, i % 4))
    val s = rows.treeAggregate(new Summary(3))(seqOp = (acc, r) => acc.add(r), combOp = (a, b) => a.merge(b), depth = 2)
    println(s"${s.n} rows, means ${s.means.mkString("(", ", ", ")")}")
    println(rows.map(_(1)).treeReduce(math.max, 3))
    sc.stop()
  }
}
