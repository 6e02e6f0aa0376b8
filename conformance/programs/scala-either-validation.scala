def validate(line: String): Either[String, (String, Int)] = line.split(":") match {
  case Array(name, age) if age.forall(_.isDigit) => Right((name, age.toInt))
  case Array(_, age)                             => Left(s"bad age '$age'")
  case other                                     => Left(s"${other.length} fields")
}

val checked = sc.parallelize(Seq("ann:31", "bob:old", "cy", "di:8", "a:b:c")).map(validate)
checked.collect().foreach(println)
println(checked.filter(_.isLeft).count() + " rejected")
println(checked.flatMap(_.toOption).values.reduce(_ + _))
println(checked.map(_.map(_._2 + 1).getOrElse(-1)).collect().toList)
println(checked.map(_.fold(error => "no: " + error, ok => "yes: " + ok._1)).take(2).toList)
val (bad, good) = checked.collect().toList.partitionMap(identity)
println(s"$bad / $good")
