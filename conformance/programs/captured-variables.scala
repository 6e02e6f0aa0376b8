// Each task changes its own copy of a variable, taken when the job runs.
import org.apache.spark.rdd.RDD
def show(value: Any): String = String.valueOf(value)
def layout[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => part.map(show).mkString(",")).mkString("|"))
def range(size: Int): Seq[Int] = 0 until size

val numbers = sc.parallelize(range(6), 2)
var counter = 0
numbers.foreach(n => { counter += n })
println(counter)
layout(numbers.map { n => counter += 1; counter })
var factor = 2
val scaled = numbers.map(n => n * factor)
factor = 10
layout(scaled)
factor = 100
layout(scaled)
