val lines = sc.parallelize(Seq("tea 2", "cake 4", "soup 3", "bread"), 2)

def price(line: String): (String, Int) = line.split(" ").toList match {
  case item :: amount :: Nil => (item, amount.toInt)
}

val menu = lines.map(price)
println(menu.first())

// The last line has no amount
println(menu.values.reduce(_ + _))
