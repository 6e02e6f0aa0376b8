// Größen, années и слова
val mots = sc.parallelize(Seq("été", "Straße", "ёлка", "naïve", "zèbre", "🍎pie"))
val π = 3.14159
val größe = (mot: String) => mot.length

mots.map(m => (m.toUpperCase, größe(m))).collect().foreach(println)
println(mots.sortBy(m => m).collect().mkString(" → "))
println(mots.filter(_.forall(_.isLetter)).count())
println(mots.map(_.replaceAll("\\W", "?")).collect().toList)
println(mots.map(_.getBytes("UTF-8").length).collect().toList)
println(f"2π ≈ ${2 * π}%.3f")
