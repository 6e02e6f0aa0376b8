import scala.collection.mutable.ArrayBuffer
class Scaler(val factor: Int) { def scale(n: Int) = n * factor }
class Node(val label: String) extends Serializable { var next: Node = null }
val numbers = sc.parallelize(1 to 4, 2)
var counter = 0
val kept = ArrayBuffer[Int]()
numbers.foreach { n => counter += n; kept += n; println(s"$counter ${kept.length}") }
println(s"$counter ${kept.length}")
var offset = 1
val shifted = numbers.map(_ + offset)
offset = 100
println(shifted.collect().mkString(","))
val sums = shifted.map((0, _)).reduceByKey(_ + _).values
println(sums.first()); offset = 1000; println(s"${sums.first()} ${shifted.first()}")
val scaler = new Scaler(3)
try numbers.map(n => scaler.scale(n)) catch { case e: Exception => println(e.getMessage) }
val factor = scaler.factor
println(numbers.map(n => new Scaler(factor).scale(n)).collect().mkString(","))
def even(n: Int): Boolean = n == 0 || odd(n - 1); def odd(n: Int): Boolean = n != 0 && even(n - 1)
println(s"${numbers.filter(even).collect().mkString(",")} ${numbers.reduce(math.max)}")
val first = new Node("a"); val second = new Node("b"); first.next = second; second.next = first
println(numbers.map(_ => s"${first.next.next eq first}/${first.next eq second}").first())
try numbers.map(n => sc.parallelize(List(n)).count()) catch { case e: Exception => println(e.getMessage) }
try numbers.map(n => shifted.count() + n).collect() catch { case e: Exception => println(e.getMessage.take(30)) }
