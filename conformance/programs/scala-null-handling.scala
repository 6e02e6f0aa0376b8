val names = sc.parallelize(Seq("Ada", null, " ", "Grace"))

println(names.collect().toList)
println(names.filter(n => n != null && n.trim.nonEmpty).count())
println(names.map(n => Option(n).map(_.length).getOrElse(-1)).collect().toList)
println(names.map(n => "Hello " + n).collect().mkString("; "))
println(names.map(n => try n.toUpperCase catch { case _: NullPointerException => "?" }).collect().toList)

class Box { var label: String = _; var size: Int = _ }
val box = new Box
println((box.label, box.size))
