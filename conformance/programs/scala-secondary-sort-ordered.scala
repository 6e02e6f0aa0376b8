package tutorial.sorting

import org.apache.spark.{SparkConf, SparkContext}

class PairKey(val first: Int, val second: Int) extends Ordered[PairKey] with Serializable {
  override def compare(that: PairKey): Int = {
    if (this.first - that.first != 0) {
      this.first - that.first
    } else {
      that.second - this.second
    }
  }
}

object SecondarySort {
  def main(args: Array[String]) {
    val sc = new SparkContext(new SparkConf().setAppName("SecondarySort").setMaster("local"))
    val lines = sc.parallelize(List("5 3", "1 6", "4 9", "8 3", "4 7", "5 6", "3 2"), 2)
    val keyed = lines.map(line => (new PairKey(line.split(" ")(0).toInt, line.split(" ")(1).toInt), line))
    keyed.sortByKey().map(_._2).collect().foreach(println)
    println(new PairKey(1, 2) < new PairKey(1, 1))
    sc.stop()
  }
}
