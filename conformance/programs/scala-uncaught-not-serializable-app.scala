import org.apache.spark.{SparkConf, SparkContext}

class Multiplier(factor: Int) {
  def apply(n: Int): Int = n * factor
}

object ShipAnObject {
  def main(args: Array[String]): Unit = {
    val sc = new SparkContext(new SparkConf().setAppName("ShipAnObject").setMaster("local[2]"))
    val numbers = sc.parallelize(1 to 4)

    // Made inside the task, it never travels
    println(numbers.mapPartitions { it => val m = new Multiplier(2); it.map(m(_)) }.collect().toList)

    val multiplier = new Multiplier(3)
    println(numbers.map(n => multiplier(n)).collect().toList)
    sc.stop()
  }
}
