package example

import org.apache.spark.{SparkConf, SparkContext}

object OwnMaster {
  def main(args: Array[String]): Unit = {
    val master = "local[" + 7 + "]"
    val sc = new SparkContext(new SparkConf(false).setMaster(master).setAppName("own"))
    println(sc.master)
    println(sc.getConf.get("spark.motto"))
    sc.setLogLevel("INFO")
    println(sc.parallelize(1 to 3).sum())
    sc.parallelize(Seq(1, 0))
      .map(n => 1 / n)
      .collect()
  }
}
