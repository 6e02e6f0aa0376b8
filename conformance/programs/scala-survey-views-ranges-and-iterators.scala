import scala.collection.mutable
import scala.collection.mutable.{ArrayBuffer, ListBuffer}
import scala.collection.immutable.{SortedMap, TreeMap, ListMap, SortedSet, HashMap, HashSet}
val xs = List(3, 1, 4, 1, 5, 9, 2, 6)
def show(values: Any*): Unit = values.foreach(println)

show(mutable.Seq(1, 2), mutable.IndexedSeq(1), mutable.Buffer(1), mutable.Iterable(1), mutable.ArraySeq(1, 2), mutable.Stack(1, 2).push(3), mutable.Queue(1) += 2, mutable.ArrayDeque(1))
show(collection.Seq(1, 2), collection.Map(1 -> 2), collection.Set(1))
show(ArrayBuffer(1, 2).toSeq, ListBuffer(1).toSeq, ArrayBuffer(1).toIndexedSeq, Array(1).toSeq, Array(1).toIterable, ArrayBuffer(1).toIterable, Iterator(1).toSeq, Some(1).toSeq, "ab".toSeq, "ab".toList, "ab".toIndexedSeq)
locally { val a = Array(1, 2); val s: Seq[Int] = a; val i: Iterable[Int] = a; a(0) = 9; show(s, i) }
show(xs.view.map(_ + 1), xs.view.filter(_ > 1), Vector(1).view.map(_ + 1), Array(1).view, (1 to 3).view, xs.view.zipWithIndex, Set(1).view, xs.view.take(2), xs.view.slice(1, 2), xs.view.reverse, xs.view.map(_ * 2).toList, xs.view.map(_ + 1).force)
show({ var n = 0; val it = xs.iterator.map { x => n += 1; x }; it.drop(2).take(2).toList; n })
show({ var n = 0; val it = xs.iterator.map { x => n += 1; x }; (it.size, n) })
show({ val it = xs.iterator; val a = it.take(2).toList; (a, it.toList) })
show({ val it = Iterator(1, 2, 3); val z = it.zip(Iterator(7)).toList; (z, it.toList) })
show(Iterator(1, 2, 3).grouped(2).toList, Iterator(1, 2, 3).sliding(2).toList, xs.sliding(3, 4).toList, List(1).sliding(2).toList, Array(1, 2, 3).sliding(2).map(_.toList).toList, "abc".sliding(2).toList, (1 to 4).sliding(2).toList, (1 to 5).grouped(2).toList)
show(Iterator(1, 2, 3).sliding(2).withPartial(false).toList, Iterator(1, 2, 3).grouped(2).withPadding(0).toList)
show(LazyList.from(1).map(_ * 2).take(3).toList, LazyList(1, 2), Stream.from(1).filter(_ % 2 == 0).take(2).toList, Stream(1, 2, 3), xs.toStream, LazyList.iterate(1)(_ * 2).takeWhile(_ < 9).mkString(","))
locally { lazy val fibs: LazyList[BigInt] = BigInt(0) #:: BigInt(1) #:: fibs.zip(fibs.tail).map { case (a, b) => a + b }; show(fibs.take(8).toList, fibs) }
show({ val r = new java.util.Random(1); (r.nextInt(5, 10), r.nextLong(100L), r.nextGaussian(), r.nextDouble(5.0)) })
