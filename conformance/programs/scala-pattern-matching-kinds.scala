def describe(x: Any): String = x match {
  case 0                    => "zero"
  case n: Int if n < 0      => "negative"
  case 1 | 2 | 3            => "small"
  case n: Int               => s"the Int $n"
  case d: Double            => s"the Double $d"
  case l: Long              => s"the Long $l"
  case c: Char              => s"the Char $c"
  case "" | null            => "nothing much"
  case s: String            => s"a String of ${s.length}"
  case (a, b)               => s"a pair of $a and $b"
  case Nil                  => "an empty list"
  case all @ List(1, _*)    => s"$all starts with one"
  case head :: tail         => s"$head and ${tail.size} more"
  case Some(inner)          => "some " + describe(inner)
  case _                    => "something else"
}

val things: Seq[Any] = Seq(0, -4, 2, 42, 2.0, 7L, 'q', "", "hello", (1, "b"), Nil, List(1, 2), List(5, 6, 7), Some(3), true)
sc.parallelize(things).map(describe).collect().foreach(println)
