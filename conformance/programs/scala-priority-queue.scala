import scala.collection.mutable

val sales = sc.textFile("data/orders.csv").map(_.split(",")).map(f => (f(5).toInt * f(6).toDouble, f(0)))

val candidates = sales.mapPartitions { rows =>
  val heap = mutable.PriorityQueue.empty[(Double, String)](Ordering.by[(Double, String), Double](_._1).reverse)
  rows.foreach { row =>
    heap.enqueue(row)
    if (heap.size > 2) heap.dequeue()
  }
  heap.dequeueAll.iterator
}
println(candidates.collect().toList)
println(candidates.top(2).map(_._2).toList)
