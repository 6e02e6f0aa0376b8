package bank

import org.apache.spark.sql.SparkSession

sealed abstract class Txn(val account: String) extends Product with Serializable
case class Deposit(to: String, amount: BigDecimal) extends Txn(to)
case class Withdrawal(from: String, amount: BigDecimal) extends Txn(from)
case class Transfer(from: String, to: String, amount: BigDecimal) extends Txn(from)

object Ledger {
  def postings(t: Txn): List[(String, BigDecimal)] = t match {
    case Deposit(a, x)     => (a, x) :: Nil
    case Withdrawal(a, x)  => (a, -x) :: Nil
    case Transfer(a, b, x) => List(a -> -x, b -> x)
  }

  def main(args: Array[String]): Unit = {
    val spark = SparkSession.builder.master("local[3]").appName("Ledger").getOrCreate
    val txns = spark.sparkContext.parallelize(Seq[Txn](
      Deposit("ann", BigDecimal("100.10")), Deposit("bob", 20), Transfer("ann", "bob", 35.25),
      Withdrawal("bob", BigDecimal("70.00")), Transfer("ann", "cat", BigDecimal("0.20"))))
    txns.flatMap(postings).reduceByKey(_ + _).sortByKey().collect().foreach {
      case (a, b) if b < 0 => println(s"$a is overdrawn by ${b.abs}")
      case (a, b)          => println(s"$a has $b")
    }
    println(txns.filter(_.isInstanceOf[Transfer]).map(_.account).collect().toList)
    println(txns.map(_.getClass.getSimpleName).distinct().collect().sorted.mkString("/"))
    spark.stop()
  }
}
