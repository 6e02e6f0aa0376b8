// A closure is checked when it is given to the transformation, before any job.
class Shipped(limit: Int) extends Serializable { def passes(n: Int): Boolean = n > limit }
class Stuck(limit: Int) { def passes(n: Int): Boolean = n > limit }
val numbers = sc.parallelize(List(1, 2, 3))
val shipped = new Shipped(1)
println(numbers.filter(n => shipped.passes(n)).count())
val stuck = new Stuck(1)
numbers.filter(n => stuck.passes(n))
println("not reached")
