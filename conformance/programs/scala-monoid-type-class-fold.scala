import org.apache.spark.rdd.RDD
import scala.reflect.ClassTag

trait Monoid[A] extends Serializable {
  def zero: A
  def plus(a: A, b: A): A
}
object Monoid {
  implicit val ints: Monoid[Int] = new Monoid[Int] { def zero = 0; def plus(a: Int, b: Int) = a + b }
  implicit def lists[T]: Monoid[List[T]] = new Monoid[List[T]] { def zero = Nil; def plus(a: List[T], b: List[T]) = a ++ b }
}
def sumByKey[K: ClassTag, V: ClassTag: Monoid](rdd: RDD[(K, V)]): RDD[(K, V)] = {
  val m = implicitly[Monoid[V]]
  rdd.foldByKey(m.zero)(m.plus)
}
val pairs = sc.parallelize(Seq('x' -> 1, 'y' -> 2, 'x' -> 3, 'z' -> 4))
println(sumByKey(pairs).collect().toList)
println(sumByKey(pairs.mapValues(List(_))).collect().toList)
