val orders = sc.textFile("data/retail-headers.csv")
val orderItems = sc.textFile("data/retail-items.csv")

val ordersFiltered = orders.
  filter(order => order.split(",")(3) == "COMPLETE" || order.split(",")(3) == "CLOSED")
val ordersMap = ordersFiltered.
  map(order => (order.split(",")(0).toInt, order.split(",")(1).substring(0, 10).replace("-", "").toInt))
val orderItemsMap = orderItems.
  map(oi => (oi.split(",")(1).toInt, oi.split(",")(4).toFloat))

val ordersJoin = ordersMap.join(orderItemsMap)
ordersJoin.take(10).foreach(println)
val dailyRevenue = ordersJoin.
  map(rec => rec._2).
  reduceByKey((total, revenue) => total + revenue).
  sortByKey()
dailyRevenue.map(rec => rec._1 + "\t" + rec._2).collect.foreach(println)
