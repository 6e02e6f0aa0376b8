// Within a key the left values are the outer loop; keys come in hash map order.
import org.apache.spark.rdd.RDD
def show(value: Any): String = String.valueOf(value)
def checksum(text: String): Int = text.foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def digest[T](rdd: RDD[T]): Unit = rdd.glom().collect().map(part => part.map(show)).foreach(part => println(s"${part.length} #${checksum(part.mkString(" "))} ${part.take(3).mkString(" ")}"))
def range(size: Int): Seq[Int] = 0 until size

val left = sc.parallelize(List(("b", 1), ("a", 2), ("b", 3), ("c", 4), ("e", 5)), 2)
val right = sc.parallelize(List(("b", "x"), ("d", "y"), ("b", "z"), ("a", "w"), ("e", "v")), 3)
left.join(right).collect().foreach(println)
val orders = sc.parallelize(range(2500), 4).map(n => ("c" + n * 13 % 900, n))
val customers = sc.parallelize(range(1200), 3).map(n => ("c" + (n + 300), n % 9))
digest(orders.join(customers))
digest(customers.join(orders, 2))
