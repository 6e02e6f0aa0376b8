val rows = sc.parallelize(Seq("a,b,c", "a,,c", "a,b,,", ",a", "", ",,,"))

rows.map(row => (row, row.split(",").length, row.split(",", -1).length)).collect().foreach(println)

println("a.b.c".split(".").length)
println("a.b.c".split("\\.").toList)
println("a.b.c".split('.').toList)
println("x|y".split("|").toList)
println("  two  words ".split(" ").toList)
println("  two  words ".trim.split("\\s+").toList)
println("key=value=more".split("=", 2).toList)
println("abc".split("").toSeq)
println("a;b c".split(Array(';', ' ')).mkString("/"))
