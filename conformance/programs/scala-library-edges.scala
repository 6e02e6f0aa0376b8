import scala.collection.mutable.{Buffer, ListBuffer, Queue}
import scala.util.Try
import java.time.LocalDate
import java.time.format.DateTimeFormatter

def show(value: => Any): Unit = println(try value catch { case e: Exception => e })

show("a-b-c".replaceFirst("(-)", "[$1]"))
show("a/b".replaceAll("/", "\\"))
show("a/b".replaceFirst("/", "$"))
show("a/b".replaceAll("/", "$x"))
show { val s = "C:\\Export."; s.matches(java.util.regex.Pattern.quote(s)) }
show("C:\\Ex" match { case s"C:\\E$rest" => rest })
show("aba".lastIndexOf("a", -1))
show(("ab".startsWith("a", -1), "ab".startsWith("", 3)))
show("a\r".stripLineEnd + "b\r\n".stripLineEnd)
show("abc".patch(-1, "x", 1))
show(List(Double.NaN, 0.0, -0.0).sorted)
show(Try(0).fold(_.getMessage, n => (1 / n).toString))
show(-BigDecimal("1E+3"))
show(BigDecimal("-1111111111111111111111111111111111111111").abs)
show(LocalDate.of(2020, 1, 2).format(DateTimeFormatter.ofPattern("yyyy-mm-dd")))
show(LocalDate.of(2020, 1, 2).format(DateTimeFormatter.ofPattern("'H'd")))
show { val b = Buffer[Int](); b.remove(0, 0); b }
show(Try(Buffer(1, 2).remove(1, 2)).isFailure)
show { val q = Queue(1, 2); q.remove(1, 2); q }
show(Buffer(1).remove(0, -1))
show(Try(Buffer(1).insertAll(2, List(1))).isFailure)
show { val b = Buffer(1, 2); b.insertAll(1, b); b }
show { val b = Buffer(0); b.insertAll(0, 1 to 200000); b.size }
show(Vector(0).patch(0, 1 to 200000, 1).size)
show(new StringBuilder("a").insert(0, "b" * 200000).size)
show(Buffer(1, 2).dropInPlace(-1))
show { val m = new java.util.HashMap[Int, String]; m.put(1, "a"); m.compute(1, (_, _) => null); m }
show(java.util.Collections.max(new java.util.ArrayList[String]))
show { val s = new java.util.HashSet[Int]; s.add(1); (s.contains(1), s.contains(1L)) }
show { var it = Iterator(0); var i = 1; while (i < 4) { val n = i; it = it ++ Iterator(n); i += 1 }; it.toList }
show { def go(n: Int, it: Iterator[Int]): Iterator[Int] = if (n == 0) it else go(n - 1, it ++ List(n)); go(2, Iterator(3)).toList }
show { var all = LazyList(0); var i = 1; while (i < 3) { val rest = all; all = i #:: rest; i += 1 }; all.take(5).toList }
show { object O { def f(n: => Int) = n; def f(s: String) = 0 }; O.f(1 match { case unused => 2 }) }
show(Try(ListBuffer(1, 2).remove(1, 2)).isFailure)
show { var all = Stream(0); var i = 1; while (i < 3) { val rest = all; all = i #:: rest; i += 1 }; all.take(5).toList }
show { var n = 1; val all = LazyList.cons(n, LazyList(0)); n = 2; all.toList }
show { var n = 1; val all = Stream.cons(n, Stream(0)); n = 2; all.toList }
show { val all = { println("head"); 1 } #:: { println("tail"); LazyList(2) }; println("made"); all.head }
show { val all = { println("head"); 1 } #:: { println("tail"); Stream(2) }; println("made"); all.head }
show { def from(a: Long, b: Long): LazyList[Long] = a #:: from(b, a + b); from(0, 1).take(8).toList }
show { lazy val all: LazyList[BigInt] = BigInt(0) #:: BigInt(1) #:: all.zip(all.tail).map(p => p._1 + p._2); all.take(8).toList }
show { val all: LazyList[Double] = 1 #:: LazyList(2.5); all.toList }
show((" " * 4 + "a ").stripTrailing.length)
show(("\r" * 4).stripMargin.length)
show("%,d".format(BigInt(10).pow(30)))
