val n = 12
val x = sc.parallelize((1 to n).map(_ * 0.5), 3)
val y = sc.parallelize(List.tabulate(n)(i => if (i % 3 == 0) 0.0 else i), 3)
val w = sc.parallelize(List.fill(n)(2), 3)

val partial = x.zipPartitions(y, w) { (xs, ys, ws) =>
  var acc = 0.0
  while (xs.hasNext && ys.hasNext) acc += xs.next() * ys.next() * ws.next()
  Iterator(acc)
}
println(partial.collect().mkString(" + ") + " = " + partial.sum())
println(partial.toDebugString)
partial.partitions.foreach(p => print(p.index + " "))
println()
