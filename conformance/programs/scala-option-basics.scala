val capitals = Map("FR" -> "Paris", "PE" -> "Lima", "KE" -> "Nairobi")
val codes = sc.parallelize(Seq("PE", "XX", "KE"))

val found = codes.map(capitals.get)
println(found.collect().toList)
println(found.map(_.getOrElse("unknown")).collect().toList)
println(found.filter(_.isDefined).map(_.get.length).collect().toList)
println(codes.flatMap(code => capitals.get(code)).count())
found.collect().foreach {
  case Some(city) if city.length > 4 => println(s"long name: $city")
  case Some(city)                    => println(city)
  case None                          => println("nothing")
}
println(Option(null).orElse(Some("fallback")))
println(for (a <- capitals.get("FR"); b <- capitals.get("PE")) yield a + "-" + b)
println(Some(4).filter(_ > 5).fold("none")(_.toString) + " " + Some(4).exists(_ % 2 == 0))
println("12".toIntOption + " " + "x".toDoubleOption)
