val nums = sc.parallelize(1 to 4, 2)

var plain = 0
val total = sc.longAccumulator

nums.foreach { n =>
  plain += n
  total.add(n)
}

println(s"plain: $plain")
println(s"total: ${total.value}")
