import scala.util.{Failure, Success, Try}

val inputs = sc.parallelize(Seq("12", "4.5", "0", "", "99999999999", "-6"))
val attempts = inputs.map(s => Try(120 / s.toInt))

attempts.collect().foreach(println)
attempts.collect().foreach {
  case Success(n)                      => println("got " + n)
  case Failure(_: ArithmeticException) => println("divided by zero")
  case Failure(e)                      => println(e.getClass.getSimpleName + ": " + e.getMessage)
}
println(attempts.filter(_.isSuccess).map(_.get).collect().toList)
println(inputs.map(s => Try(s.toDouble).getOrElse(0.0)).collect().toList)
println(Try("x".toInt).recover { case _: NumberFormatException => -1 })
println(Try("x".toDouble).toEither)
