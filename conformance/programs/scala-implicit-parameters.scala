case class Tax(rate: Double)

def gross(net: Double)(implicit tax: Tax): Double = net * (1 + tax.rate)
def addUp[T](values: Seq[T])(implicit num: Numeric[T]): T = values.foldLeft(num.zero)(num.plus)

implicit val standard: Tax = Tax(0.25)
val prices = sc.parallelize(Seq(8.0, 20, 100))

println(prices.map(p => gross(p)).collect().toList)
println(prices.map(p => gross(p)(Tax(0))).first())
println(addUp(prices.collect().toSeq) + " " + addUp(List(1, 2)))
println(implicitly[Tax])
