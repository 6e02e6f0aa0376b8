val stock = sc.parallelize(Seq(("bolt", 1250, 0.035), ("hinge", 48, 2.5), ("gate", 3, 1299.995)))

for ((item, count, price) <- stock.collect()) {
  println(s"$count x $item at $$$price = ${count * price}")
  println(f"$item%8s|$count%-6d|$count%06d|$price%10.2f|${count / 13.01}%.1f%%")
}
println(raw"C:\new\table ${stock.count()}")
println(s"""He said "${stock.first()._1}" twice""")
val summary =
  s"""|Stock report
      |  lines: ${stock.count()}
      |  items: ${stock.map(_._2).reduce(_ + _)}""".stripMargin
println(summary)
println(s"nested ${List(1, 2).map(n => s"<$n>").mkString}\ttab \u00e9")
