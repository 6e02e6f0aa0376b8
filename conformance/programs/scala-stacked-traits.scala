trait Step extends Serializable { def run(s: String): String = s }
trait Trimming extends Step { override def run(s: String) = super.run(s.trim) }
trait Bracketing extends Step { override def run(s: String) = super.run("[" + s + "]") }

object TrimFirst extends Step with Bracketing with Trimming
class Plain extends Step

val bracketFirst = new Plain with Trimming with Bracketing
val input = sc.parallelize(Seq("  left", "right  "))
println(input.map(TrimFirst.run).collect().toList)
println(input.map(s => bracketFirst.run(s)).collect().toList)
println(bracketFirst.isInstanceOf[Trimming])
