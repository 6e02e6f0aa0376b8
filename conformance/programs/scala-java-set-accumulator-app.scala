import org.apache.spark.util.AccumulatorV2
import org.apache.spark.{SparkConf, SparkContext}

class LogAccumulator extends AccumulatorV2[String, java.util.Set[String]] {
  private val _logArray: java.util.Set[String] = new java.util.HashSet[String]()
  override def isZero: Boolean = { _logArray.isEmpty }
  override def reset(): Unit = { _logArray.clear() }
  override def add(v: String): Unit = { _logArray.add(v) }
  override def merge(other: AccumulatorV2[String, java.util.Set[String]]): Unit = {
    other match {
      case o: LogAccumulator => _logArray.addAll(o.value)
    }
  }
  override def value: java.util.Set[String] = _logArray
  override def copy(): AccumulatorV2[String, java.util.Set[String]] = {
    val newAcc = new LogAccumulator()
    _logArray.synchronized { newAcc._logArray.addAll(_logArray) }
    newAcc
  }
}

object FilterWithLog {
  def main(args: Array[String]) {
    val sc = new SparkContext(new SparkConf().setAppName("LogAccumulator").setMaster("local[2]"))
    val accum = new LogAccumulator
    sc.register(accum, "logAccum")
    val sum = sc.parallelize(List("1", "2a", "3", "4b", "5", "6", "7cd", "8", "9"), 2).filter(line => {
      val flag = line.matches("""^-?(\d+)""")
      if (!flag) accum.add(line)
      flag
    }).map(_.toInt).reduce(_ + _)
    println("sum: " + sum)
    val it = accum.value.iterator()
    while (it.hasNext) print(it.next() + " ")
    println()
    sc.stop()
  }
}
