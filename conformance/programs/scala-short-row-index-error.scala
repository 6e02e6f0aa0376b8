// Why do I get ArrayIndexOutOfBoundsException? split drops trailing empty fields.
val rows = sc.parallelize(Seq("1,Ann,London", "2,Ben,Paris", "3,Cal,", "4,Dee,Rome"), 2)

val safe = rows.map(_.split(",", -1)).map(a => (a(1), a(2)))
safe.collect().foreach(println)

println(rows.map(_.split(",").length).collect().mkString(" "))

val unsafe = rows.map(_.split(",")).map(a => (a(1), a(2)))
println(unsafe.first())
unsafe.collect().foreach(println)
