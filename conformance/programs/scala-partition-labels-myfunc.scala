def myfunc(index: Int, iter: Iterator[(Int)]) : Iterator[String] = {
  iter.toList.map(x => "[partID:" +  index + ", val: " + x + "]").iterator
}
val x = sc.parallelize(List(1,2,3,4,5,6,7), 3)
x.mapPartitionsWithIndex(myfunc).collect.foreach(println)

def neighbours[T](iter: Iterator[T]) : Iterator[(T, T)] = {
  var res = List[(T, T)]()
  var pre = iter.next
  while (iter.hasNext)
  {
    val cur = iter.next;
    res .::= (pre, cur)
    pre = cur;
  }
  res.iterator
}
println(x.mapPartitions(neighbours).collect.mkString(", "))
