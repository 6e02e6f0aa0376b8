import scala.collection.mutable

val memo = mutable.Map[Long, Int](1L -> 0)
val misses = sc.longAccumulator("misses")

def steps(n: Long): Int = memo.get(n) match {
  case Some(s) => s
  case None =>
    misses.add(1)
    val s = 1 + steps(if (n % 2 == 0) n / 2 else 3 * n + 1)
    memo(n) = s
    s
}
val longest = sc.range(1, 25, 1, 3).map(n => (steps(n), n)).max()
println(s"longest chain: $longest")
println(s"misses over all tasks: ${misses.value}")
println(s"driver's memo: $memo")
