val raw = sc.textFile("data/members.csv", 3)

// 1. compare with the first line
val header = raw.first()
val a = raw.filter(row => row != header)

// 2. drop it from the first partition only
val b = raw.mapPartitionsWithIndex { (idx, iter) => if (idx == 0) iter.drop(1) else iter }

// 3. keep lines that begin with a digit
val c = raw.filter(_.head.isDigit)

println(List(a, b, c).map(_.count()))
val columns = header.split(",")
val records = b.map(line => columns.zip(line.split(",")).toMap)
records.take(2).foreach(println)
println(records.map(_("city")).distinct().collect().sorted.mkString(", "))
