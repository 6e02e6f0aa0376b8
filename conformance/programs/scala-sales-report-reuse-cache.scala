case class Item(order: Int, product: Int, qty: Int, subtotal: BigDecimal)

val items = sc.textFile("data/retail-items.csv").map(_.split(",")).map(a => Item(a(1).toInt, a(2).toInt, a(3).toInt, BigDecimal(a(4))))
items.persist(org.apache.spark.storage.StorageLevel.MEMORY_AND_DISK_SER)

val revenue = items.map(_.subtotal).fold(BigDecimal(0))(_ + _)
val orders = items.map(_.order).distinct.count
val (product, units) = items.map(i => i.product -> i.qty).reduceByKey(_ + _).max()(Ordering.by(_._2))
println(
  s"""Revenue      : $revenue
     |Orders       : $orders
     |Average order: ${(revenue / orders).setScale(2, BigDecimal.RoundingMode.HALF_EVEN)}
     |Best seller  : #$product ($units units)""".stripMargin)
println(items.unpersist().getStorageLevel)
