import scala.annotation.tailrec

def label(text: String, prefix: String = "<", suffix: String = ">") = prefix + text + suffix
def scale(factor: Int)(n: Int): Int = factor * n
def firstAndLast[T](items: Seq[T]): (T, T) = (items.head, items.last)
def total(numbers: Int*): Int = numbers.sum
object Maths {
  @tailrec
  def gcd(a: Int, b: Int): Int = if (b == 0) a else gcd(b, a % b)
}

val numbers = sc.parallelize(Seq(12, 18, 30))
val triple = scale(3) _
println(numbers.map(triple).collect().toList)
println(numbers.map(scale(10)).reduce(Maths.gcd))
println(numbers.map(n => label(n.toString, suffix = "]")).collect().mkString)
println(label(suffix = "!", text = "hi"))
println(firstAndLast(numbers.collect().toSeq))
println(total() + total(1, 2) + total(numbers.collect(): _*))
