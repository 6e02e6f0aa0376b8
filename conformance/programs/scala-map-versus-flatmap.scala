val sentences = sc.parallelize(Seq("Roses are red", "Violets are blue", ""))

// map gives one output per input
val mapped = sentences.map(_.split(" "))
mapped.collect().foreach(arr => println(arr.mkString("Array(", ", ", ")")))
println(s"map count = ${mapped.count}")

// flatMap flattens
val flat = sentences.flatMap(_.split(" "))
println(flat.collect().toSeq)
println(s"flatMap count = ${flat.count}")

// a String is a sequence of characters, too
println(sentences.flatMap(_.toUpperCase).take(8).mkString("|"))
println(sc.parallelize(1 to 4).flatMap(x => x to 3).collect().mkString(" "))
