case class Customer(id: String, name: String)
case class Order(id: Int, customer: String, total: Double)

val customers = sc.parallelize(Seq(Customer("c1", "Asha"), Customer("c2", "Bruno"), Customer("c3", "Chen"), Customer("c9", "Zed")))
val orders = sc.textFile("data/orders.csv").map(_.split(",")).map(f => Order(f(0).toInt, f(2), f(5).toInt * f(6).toDouble))

val joined = customers.keyBy(_.id).join(orders.keyBy(_.customer))
joined.take(2).foreach(println)

joined.map { case (_, (customer, order)) => (customer.name, order.total) }
  .reduceByKey(_ + _)
  .sortBy(_._2, ascending = false)
  .collect()
  .foreach { case (name, spent) => printf("%-8s $%8.2f%n", name, spent) }
