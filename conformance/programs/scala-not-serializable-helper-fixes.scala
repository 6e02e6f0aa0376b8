import org.apache.spark.SparkException

class Formatter(prefix: String) { def format(n: Int) = prefix + n }
class SafeFormatter(prefix: String) extends Serializable { def format(n: Int) = prefix + n }

val rdd = sc.parallelize(1 to 4)
val plain = new Formatter("#")
try {
  rdd.map(n => plain.format(n)).collect()
} catch {
  case e: SparkException => println(e.getMessage + " / " + e.getCause.getClass.getName)
}

// Fix 1: make it Serializable
val safe = new SafeFormatter("no.")
println(rdd.map(safe.format).collect().mkString(" "))
// Fix 2: create it on the executor
println(rdd.mapPartitions { it => val f = new Formatter("@"); it.map(f.format) }.collect().mkString(" "))
