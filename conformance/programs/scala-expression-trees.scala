sealed abstract class Expr
case class Num(value: Int) extends Expr
case class Add(left: Expr, right: Expr) extends Expr
case class Mul(left: Expr, right: Expr) extends Expr

object Algebra {
  def eval(e: Expr): Int = e match {
    case Num(v)    => v
    case Add(l, r) => eval(l) + eval(r)
    case Mul(l, r) => eval(l) * eval(r)
  }
  def simplify(e: Expr): Expr = e match {
    case Add(Num(0), x)          => simplify(x)
    case Mul(zero @ Num(0), _)   => zero
    case Add(l, r) if l == r     => Mul(Num(2), l)
    case other                   => other
  }
}
import Algebra._

val exprs = sc.parallelize(Seq[Expr](Add(Num(0), Add(Num(4), Num(4))), Mul(Num(0), Num(9)), Mul(Num(3), Num(7))))
exprs.map(e => s"${simplify(e)} = ${eval(e)}").foreach(println)
