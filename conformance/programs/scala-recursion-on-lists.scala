object Recursion {
  def quickSort(xs: List[Int]): List[Int] = xs match {
    case Nil => Nil
    case pivot :: rest =>
      val (low, high) = rest.partition(_ < pivot)
      quickSort(low) ::: pivot :: quickSort(high)
  }

  def fibonacci(n: Int): Long = {
    def loop(i: Int, a: Long, b: Long): Long = if (i == 0) a else loop(i - 1, b, a + b)
    loop(n, 0, 1)
  }
}
import Recursion._

val lists = sc.parallelize(Seq(List(30, 10, 90), List(), List(5, 5, 1, 60)))
lists.map(quickSort).map(_.map(fibonacci)).collect().foreach(println)
