import scala.collection.mutable
import scala.collection.mutable.{ArrayBuffer, ListBuffer}
import scala.collection.immutable.{SortedMap, TreeMap, ListMap, SortedSet, HashMap, HashSet}
val m5 = Map("one" -> 1, "two" -> 2, "three" -> 3, "four" -> 4, "five" -> 5, "six" -> 6)
val m3 = Map("z" -> 1, "b" -> 2, "k" -> 3)
def mm = mutable.Map("one" -> 1, "two" -> 2, "three" -> 3, "four" -> 4, "five" -> 5, "six" -> 6)
val s5 = Set(10, 200, 33, 4, 57, 6)
val xs = List(3, 1, 4, 1, 5, 9, 2, 6)
def e(f: => Any) = try f.toString catch { case x: Exception => x.toString }
def show(values: Any*): Unit = values.foreach(println)

show((0 /: xs)(_ + _), (xs :\ 0)(_ - _), xs.reduceRightOption(_ - _), xs.sizeIs > 3, xs.lengthIs == 8, xs.segmentLength(_ < 5), xs.prefixLength(_ < 4))
show(xs.startsWith(List(1), 1), xs.lastIndexOf(1, 2))
show(xs.map(xs.lift), List(0, 1).map(xs), List("z", "b").map(m3), xs.filter(s5), List("z", "q").flatMap(m3.get), xs.filter(s5.contains), m3.lift("z"), m3.andThen(_ + 1)("z"))
locally { val a = new Array[Int](4); xs.copyToArray(a); val b = new Array[Int](4); Array.copy(a, 0, b, 1, 2); System.arraycopy(a, 2, b, 3, 1); show(a.toList, b.toList, java.util.Arrays.equals(a, b), java.util.Arrays.copyOfRange(a, 1, 3).toList) }
locally { val a = Array(3, 1, 2); java.util.Arrays.fill(a, 7); show(a.toList, java.util.Arrays.binarySearch(Array(1, 3, 5), 4), java.util.Arrays.deepToString(Array(Array(1), Array(2)).asInstanceOf[Array[AnyRef]]), java.util.Arrays.asList("a", "b"), Array.ofDim[Int](2, 2, 2).length) }
locally { val a = Array(3, 1, 2); a.sortInPlace(); a.mapInPlace(_ + 1); show(a.toList, Array.empty[Int].sum, Array(Array(1, 2), Array(3, 4)).transpose.map(_.toList).toList) }
show(List(1.5, 2).sum, List(0.1f, 0.2f).sum, List[Byte](100, 100).sum, List(Int.MaxValue, 1).sum, List(-0.0).sum, List(1.0, Double.NaN).max, List(Double.NaN, 1.0).min, List(0.0, -0.0).sorted, Array(-0.0).sum, List(1, 'a'), List(1, 2L), List(1, 2.5f))
locally { val i = 1; val l = 2L; show(List(i, l), List(i, 2.5), Seq((1, 2), (1.5, 2)), Array(i, 2.5).toList, Map("a" -> 1, "b" -> 2.5), if (i > 0) 1 else 2.5, Option(2.5).getOrElse(0), Option.empty[Double].getOrElse(0), Map("a" -> 2.5).getOrElse("b", 0)) }
locally { val d: Double = Option.empty[Double].getOrElse(0); val l: Long = Map("a" -> 1L).getOrElse("b", 0); val t: (Double, Long) = (1, 2); val o: Option[Double] = Some(1); val m: Map[String, Double] = Map("a" -> 1); show(d, l, t, o, m) }
show(List(1.5) :+ 1, 1 :: List(2.5), List(1.5).padTo(2, 0), List(1L).contains(1), List(1.5).foldLeft(0.0)(_ + _), List(1.5).fold(0)((a, b) => b), mutable.Map[String, Double]("a" -> 1), ArrayBuffer[Double](1) += 2)
show({ val m = mutable.Map[String, Double]().withDefaultValue(0); m("a") += 1; m += ("b" -> 2); m.put("c", 3); m.getOrElseUpdate("d", 4); m })
show(List(Some(1), None).flatten, List("ab", "c").flatten, List(List(1), List(2)).flatten, Some(Some(1)).flatten, Array(Array(1), Array(2)).flatten.toList, Set(Set(1), Set(2)).flatten, Some(1) ++ Some(2), Some(1).toList ::: List(2), Some(3).zipWithIndex)
show(Map(1 -> 2).flatMap { case (k, v) => List(k, v) }, Map(1 -> 2).zipWithIndex, Map(1 -> 2, 3 -> 4).unzip, Map(1 -> 2) ++ List(3), Map(1 -> 2).collect { case (k, v) => v }, for ((k, v) <- m3 if v > 1) yield (v, k), for ((k, v) <- m3 if v > 1) yield v, m3.zip(xs))
show((for (c <- "abc" if c != 'b') yield c.toUpper, for (c <- "abc" if c != 'b') yield c.toInt, for (a <- Array(1, 2) if a > 1) yield a).productIterator.take(2).toList)
show("abc".map(_.toInt), "abc".map(_ + 1), "abc".flatMap(c => s"$c$c"), "abc".zipWithIndex, "abc".zip("de"), "abc".sorted, "abc".distinct, "abc".toSet, "abc".scanLeft(0)(_ + _), "abc".map(_.toString), "abc".collect { case 'a' => 1 }, "abc".diff("b"))
locally { def f[T](x: List[T], g: T => T) = x.map(g); def h[K, V](m: Map[K, V]) = m.map(identity); def k[B](m: Map[Int, Int], g: ((Int, Int)) => B) = m.map(g); show(h(m3), k(Map(1 -> 2), _.swap)) }
locally { val i: Iterable[(String, Int)] = m3; val j: Iterable[Int] = s5; show(i.map(_.swap), j.map(_ % 2), i.filter(_._2 > 1)) }
show(xs.permutations.take(2).toList, "aab".permutations.toList, xs.take(4).combinations(2).toList, xs.take(2).inits.toList, List.tabulate(2, 2)(_ + _), List.unfold(1)(i => if (i < 4) Some((i, i + 1)) else None), List.range(1L, 3L), List.range('a', 'c'))
locally { val q = mutable.PriorityQueue(3, 1, 4, 1, 5); q += 9; q ++= List(2, 7, 8, 6, 11, 12); show(q, q.head, q.toList, q.clone().dequeueAll, q.max, q.toArray.toList, q.reverse.dequeue()) }
show({ val sb = new StringBuilder("ab"); sb.append(1).append('c').append(2.0); sb += 'x'; sb ++= "yz"; (sb.toString, sb.length, sb.substring(1, 3), sb.indexOf("c"), sb.charAt(1), sb.delete(0, 1).toString, sb.replace(0, 1, "QQ").toString, sb.dropRight(1), sb.mkString, sb.isEmpty) })
show({ val sb = new java.lang.StringBuilder("ab"); sb.reverse(); val b = new StringBuffer("x"); b.append(1); (sb, b) })
locally { val b = ListBuffer(1, 2, 3); b -= 2; b.insert(1, 9); 0 +=: b; b.append(4, 5); b.prepend(7); show(b, b.toList, b.map(_ + 1), b.sorted, b :+ 1, b.indices, b.result()) }
show(xs.sortBy(x => (x % 2, -x)), List(Some(2), None, Some(1)).sorted, List("b", "A").sortWith(_.toLowerCase < _.toLowerCase), List(true, false).sorted, xs.sorted(Ordering.Int.reverse), List(List(2), List(1, 5)).sortBy(_.sum), xs.sortBy(-_)(Ordering[Int]), List(BigInt(2), BigInt(1)).sorted)
locally { import scala.math.Ordering.Implicits._; show((1, 2) < (1, 3)) }
show({ import scala.math.Ordered.orderingToOrdered; (1, "a") compare (1, "b") })
locally { def mx[T](a: T, b: T)(implicit o: Ordering[T]) = { import o._; if (a > b) a else b }; def sm[T](a: T, b: T)(implicit n: Numeric[T]) = { import n._; a + b * a }; show(mx(1, 2), sm(1.5, 2)) }
locally { import scala.jdk.CollectionConverters._; val l = new java.util.ArrayList[Int](); l.add(1); l.asScala += 2; val h = new java.util.HashMap[String, Int](); h.put("a", 1); show(l, l.asScala.toList, h.asScala, h.asScala.toMap, h.asScala.map(_.swap), h.keySet.asScala, h.values.asScala, xs.asJava, m3.asJava, xs.iterator.asJava.hasNext) }
locally { val h = new java.util.HashMap[String, Int](); val x: Int = h.get("a"); show(x, h.get("a"), h.get("a") + 1, null.asInstanceOf[Int], null.asInstanceOf[Double], h.put("a", 1), s"${h.get("b")}") }
locally { val h = new java.util.HashMap[String, Long](); val d = new java.util.HashMap[String, Boolean](); val x = h.get("a"); show(h.get("a") + 1, x, !d.get("a"), h.get("a") == 0) }
locally { val h = new java.util.HashMap[String, Integer](); h.put("a", 1); val n: Integer = h.get("b"); h.put("a", h.get("a") + 1); show(n == null, h, h.getOrDefault("c", 0) + 1, e(n + 1), h.get("a").intValue, h.get("a").toDouble, Integer.valueOf(3) > 2, h.get("a") == 2) }
show({ val l = new java.util.LinkedList[Int](); l.addFirst(1); l.addLast(2); val d = new java.util.ArrayDeque[Int](); d.push(1); val t = new java.util.TreeMap[String, Int](); t.put("b", 1); t.put("a", 2); (l.getFirst, l.removeLast(), l.poll(), d.pop(), t.firstKey, t) })
locally { val h = new java.util.HashMap[String, Int](4); h.put("a", 1); h.put("q", 2); h.put("f", 2); val c = new java.util.HashMap[String, Int](h); h.compute("a", (k, v) => v + 1); val it = h.entrySet.iterator; it.next().setValue(9); show(h, c, new java.util.HashSet[Int](java.util.List.of(100, 3, 17))) }
show({ val l = new java.util.ArrayList[Int](); l.add(1); l.add(2); l.removeIf(_ > 1); l.sort((a, b) => b - a); (l, l == java.util.Arrays.asList(1), l == List(1), l.isInstanceOf[Seq[_]]) })
show(List[Any](List(1), Vector(1), 1 to 2, Set(1), m3, m5, Array(1), Some(1), None, (1, 2), (1, "a"), 1, 1.0, "s", ArrayBuffer(1), Nil, mm, (), 'c', Map(), Set(), Array(1).toSeq).map(_.getClass.getSimpleName))
show(1.getClass, 1.0.getClass.getName, "a".getClass, classOf[String], classOf[Int], Array(1).getClass.getName, Array("a").getClass, true.getClass, 1L.getClass.getSimpleName)
show({ List[Any](mm, m3, ArrayBuffer(1), List(1), s5, mutable.Set(1), Array(1)).map { case _: Map[_, _] => "M"; case _: Seq[_] => "S"; case _: Set[_] => "T"; case _: Array[_] => "A"; case _ => "o" } })
show({ val b = ArrayBuffer(1, 2, 3); e(for (x <- b) if (x == 1) b += 9) })
show({ val m = mm; for ((k, v) <- m) m(k) = v + 1; m.transform((k, v) => v * 2); m })
show(xs.sum / xs.size, xs.mkString, xs.zip(xs.tail).count { case (a, b) => a < b }, (xs, xs).zipped.map(_ * _), xs.indexWhere(_ > 4), xs.maxByOption(-_))
