val word = "shuffle"
val letters = sc.parallelize(word.toList)

println(letters.map(_.toUpper).collect().mkString)
println(letters.map(_ + 1).collect().mkString(" "))
println(letters.map(c => (c + 1).toChar).collect().mkString)
println(letters.map(c => c - 'a').reduce(_ + _))
println('a' + 'b')
println("a" + 'b')
println('a'.toString * 3)
println(word(0) == 's')
println('7'.asDigit + " " + '7'.toInt + " " + "7".toInt)
println(letters.map((_, 1)).reduceByKey(_ + _).collect().toList)
println(('a' to 'e').map(_.isLetter))
