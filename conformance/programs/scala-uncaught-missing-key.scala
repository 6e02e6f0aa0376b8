val rates = Map("EUR" -> 1.0, "GBP" -> 1.17)
val payments = sc.parallelize(Seq(("EUR", 20.0), ("GBP", 10.0), ("JPY", 900.0), ("EUR", 5.5)))

val totals = payments.reduceByKey(_ + _).sortByKey().collect()

// The lookup happens on the driver
for ((currency, amount) <- totals) {
  val euros = amount * rates(currency)
  println(f"$currency $euros%.2f")
}
