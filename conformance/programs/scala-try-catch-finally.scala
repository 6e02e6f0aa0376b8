class OverdrawnException(val shortBy: Int) extends RuntimeException(s"short by $shortBy")

def withdraw(balance: Int, amount: Int): Int = {
  if (amount < 0) throw new IllegalArgumentException("negative amount")
  if (amount > balance) throw new OverdrawnException(amount - balance)
  balance - amount
}

val outcomes = sc.parallelize(Seq(30, 500, -1), 1).map { amount =>
  try {
    "left " + withdraw(100, amount)
  } catch {
    case e: OverdrawnException       => s"${e.getMessage} (${e.shortBy * 2} with the fee)"
    case e: IllegalArgumentException => e.toString
  } finally {
    println(s"handled $amount")
  }
}
outcomes.collect().foreach(println)
