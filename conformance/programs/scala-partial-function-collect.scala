val raw = sc.parallelize(Seq("42", "x", "7", "", "3.5", "-12", "1e3"))

val IntLike = "(-?[0-9]+)".r
val ints = raw.collect { case IntLike(n) => n.toInt }
println(ints.collect().toList)

val half: PartialFunction[Int, Int] = { case n if n % 2 == 0 => n / 2 }
println(ints.collect(half).collect().toList)

val parsed = raw.map(s => scala.util.Try(s.toDouble).toEither.left.map(_.getMessage))
parsed.collect { case Left(msg) => msg }.foreach(println)
val good = parsed.collect { case Right(d) => d }
println(s"${good.count} numbers, mean ${good.mean}, max ${good.max}")
