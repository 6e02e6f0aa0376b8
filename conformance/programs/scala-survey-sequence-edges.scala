import scala.collection.mutable
import scala.collection.mutable.{ArrayBuffer, ListBuffer}
import scala.collection.immutable.{SortedMap, TreeMap, ListMap, SortedSet, HashMap, HashSet}
val xs = List(3, 1, 4, 1, 5, 9, 2, 6)
def e(f: => Any) = try f.toString catch { case x: Exception => x.toString }
def show(values: Any*): Unit = values.foreach(println)

show((1 to 10).take(3), (1 to 10).drop(3), (1 until 10).tail, (1 to 10).init, (1 to 10 by 4), (1 to 0), (1 to 10).reverse, (1 to 10).takeRight(2), (1 until 10).dropRight(2), (1 to 10).takeWhile(_ < 3), (1 to 10).dropWhile(_ < 3), (1 until 10).slice(2, 9), (1 to 3).distinct, (1 to 3).sorted, (1 to 3).splitAt(1))
show(1L to 3L, 'a' to 'e' by 2, (1L to 9L).take(2), (1L to 9L).map(_ * 2), 1 to 3L.toInt, (1L to 3L).reverse, ('a' to 'c').toList)
show((BigInt(1) to BigInt(3)).map(_ * 2))
show(e(Nil.head), e(Nil.tail), e(Nil.last), e(Nil.init), e(Vector().head), e(Vector().last), e(Vector().tail), e(Array[Int]().head), e(Array[Int]().last), e(Array[Int]().tail), e(Array[Int]().init), e("".head), e("".last), e("".tail))
show(e(Set[Int]().head), e(Map().head), e(ArrayBuffer[Int]().head), e(ArrayBuffer[Int]().last), e(ListBuffer[Int]().head), e(ListBuffer[Int]().last), e(ArrayBuffer[Int]().tail), e(Array[Int]().toSeq.head), e((1 to 0).head), e((1 to 0).tail), e(Iterator().next()))
show(e(List[Int]().max), e(List[Int]().reduce(_ + _)), e(Vector[Int]().reduce(_ + _)), e(Array[Int]().reduce(_ + _)), e(Array[Int]().min), e(List[Int]().maxBy(x => x)), e(Iterator[Int]().reduce(_ + _)), e((1 to 0).max), e(Set[Int]().reduce(_ + _)))
show(e(xs(9)), e(xs(-1)), e(Vector(1)(2)), e(Vector[Int]()(0)), e(Array(1)(2)), e("a"(2)), e(ArrayBuffer(1)(2)), e(ListBuffer(1)(2)), e((1 to 2)(5)), e(xs.updated(20, 1)), e(Array(1).updated(3, 1)), e(ArrayBuffer(1).remove(3)))
show(e(mutable.Queue[Int]().dequeue()), e(mutable.Stack[Int]().pop()), e(mutable.Stack[Int]().top), e(collection.immutable.Queue[Int]().dequeue), e(xs.grouped(0)), e((1, 2).productElement(3)))
show(xs.to(Vector), xs.to(Set), xs.to(mutable.ArrayBuffer), xs.zipWithIndex.to(SortedMap), xs.to(Array).toList, xs.to(mutable.Set), xs.to(SortedSet))
locally { val b = List.newBuilder[Int]; b += 1; b ++= xs; val c = Map.newBuilder[Int, Int]; c += (1 -> 2); val d = Array.newBuilder[Int]; d += 4; show(b.result(), c.result(), d.result().toList) }
