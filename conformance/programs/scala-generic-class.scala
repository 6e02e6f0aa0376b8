class Best[T](size: Int, val items: List[T] = Nil)(implicit ord: Ordering[T]) extends Serializable {
  def +(item: T): Best[T] = new Best(size, (item :: items).sorted(ord.reverse).take(size))
  def ++(other: Best[T]): Best[T] = other.items.foldLeft(this)(_ + _)
}

def largest[T: Ordering](values: Seq[T]): T = values.max
def smaller[T <: Ordered[T]](a: T, b: T): T = if (a < b) a else b
case class Version(n: Int) extends Ordered[Version] { def compare(that: Version) = n.compare(that.n) }

val numbers = sc.parallelize(Seq(8, 42, 15, 4, 23, 16), 3)
println(numbers.map(n => new Best[Int](3) + n).reduce(_ ++ _).items)
println(largest(numbers.map(_.toString).collect().toSeq))
println(numbers.map(Version).reduce(smaller))
