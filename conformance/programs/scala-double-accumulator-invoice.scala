val net = sc.doubleAccumulator("net")
val big = sc.longAccumulator("big orders")
val vat = sc.broadcast(0.2)

val amounts = sc.parallelize(List(19.99, 250.0, 0.1, 0.2, 1200.5, 75.25), 3)
val gross = amounts.map(a => a * (1 + vat.value))
amounts.foreach(a => {
  net.add(a)
  if (a >= 100) big.add(1)
})
println("net = " + net.value)
println("average = " + net.avg)
println("gross = " + gross.sum())
println(big.value + " of " + net.count + " orders are big")
net.add(-45.04) // the driver may add, too
println("net after refund = " + net.value)
