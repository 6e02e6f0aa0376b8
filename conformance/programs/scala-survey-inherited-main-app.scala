trait Logging { def name: String; def log(m: String) = println(s"[$name] $m") }
abstract class Base { def run(sc: org.apache.spark.SparkContext): Unit; def main(args: Array[String]): Unit = run(new org.apache.spark.SparkContext("local", "x")) }
object J extends Base with Logging { val name = "j"; override def main(args: Array[String]): Unit = super.main(args); def run(sc: org.apache.spark.SparkContext) = log(sc.parallelize(1 to 2).count.toString) }
