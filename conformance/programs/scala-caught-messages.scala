def attempt(label: String)(body: => Any): Unit =
  try println(s"$label: $body")
  catch { case e: Exception => println(s"$label: $e") }

val numbers = sc.parallelize(1 to 3).collect()
attempt("index")(numbers(5))
attempt("list index")(numbers.toList(5))
attempt("head")(List.empty[Int].head)
attempt("max")(List.empty[Int].max)
attempt("option")(numbers.find(_ > 9).get)
attempt("key")(Map("a" -> 1)("b"))
attempt("substring")("spark".substring(2, 9))
attempt("require")(require(numbers.length > 3, "need four numbers"))
attempt("match")(numbers.head match { case 2 => "two" })
attempt("iterator")(Iterator.empty.next())
attempt("first")(sc.parallelize(Seq.empty[Int]).first())
attempt("fine")(numbers.sum)
