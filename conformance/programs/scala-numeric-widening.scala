case class Product(name: String, price: Double, stock: Long)

def half(n: Int): Double = n / 2
def discount(price: Double): Double = if (price > 100) 10 else 0

val mixed = List(1, 2.5)
println(mixed)
val rate: Double = 3
println(rate)
println(half(7))

val products = sc.parallelize(Seq(Product("desk", 150, 4), Product("lamp", 19.5, 30)))
products.collect().foreach(println)
println(products.map(p => discount(p.price)).collect().toList)
println(products.map(p => if (p.stock > 10) 1 else 0.5).collect().toList)
val limits: Map[String, Double] = Map("low" -> 1, "high" -> 9)
println(limits)
println(Array(1, 2L, 'a').mkString(","))
println(math.max(3, 2.5))
