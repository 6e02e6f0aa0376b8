import org.apache.spark.broadcast.Broadcast

case class Rates(base: String, table: Map[String, Double])
case class Payment(id: Int, amount: Double, currency: String)

def convert(p: Payment, rates: Broadcast[Rates]): Either[String, Double] =
  rates.value.table.get(p.currency).map(_ * p.amount).toRight(s"payment ${p.id}: no rate for ${p.currency}")

val payments = sc.parallelize(List(Payment(1, 10, "EUR"), Payment(2, 2500, "JPY"), Payment(3, 7.5, "GBP"), Payment(4, 3, "XYZ"))).cache
var rates = sc.broadcast(Rates("USD", Map("EUR" -> 1.08, "JPY" -> 0.0067, "GBP" -> 1.27)))
payments.map(convert(_, rates)).collect.foreach(println)

// a broadcast cannot be updated: make a new one
val fresh = rates.value.copy(table = rates.value.table + ("XYZ" -> 2.0))
rates.unpersist(blocking = true)
rates = sc.broadcast(fresh)
println(f"${payments.flatMap(convert(_, rates).toOption).sum}%.2f ${rates.value.base}")
