package payroll

import org.apache.spark.{SparkConf, SparkContext}

abstract class Worker(val name: String) extends Serializable {
  def pay: Double
  protected def role: String = "worker"
  override def toString = s"$role $name earns $pay"
}
class Hourly(name: String, hours: Int, rate: Double) extends Worker(name) {
  def this(name: String) = this(name, 40, 12.5)
  def pay = hours * rate
}
class Lead(name: String) extends Hourly(name, 45, 20) {
  override def pay: Double = super.pay + 100
  override protected def role = "lead"
}

object Payroll {
  def main(args: Array[String]): Unit = {
    val sc = new SparkContext("local[2]", "Payroll", new SparkConf())
    val staff = sc.parallelize(Seq[Worker](new Hourly("Ida"), new Lead("Jo"), new Hourly("Kit", 10, 15)))
    staff.sortBy(-_.pay).collect().foreach(println)
    println(staff.map(_.pay).reduce(_ + _))
    sc.stop()
  }
}
