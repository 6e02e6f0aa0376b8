var emails = sc.parallelize(List("Ann@x.org", "bob@y.com ", "ann@x.org", "cy@x.org", " BOB@y.com", "di@z.net", null, "n/a"), 3)
emails = emails.filter(e => e != null && e.contains("@"))
emails = emails.map(_.trim.toLowerCase)

val counted = emails.map(x=>(x,1)).reduceByKey(_+_)
println("duplicates", counted.filter(_._2>1).keys.collect.toList)
println("once only", counted.filter(_._2==1).keys.collect.toList)
println("distinct", emails.distinct(2).count)

val domains = emails.map(e => e.substring(e.indexOf('@')+1)).distinct
domains.collect.foreach(d => print(d+" "))
println()
println(emails.map(e => e.head + "***" + e.dropWhile(_ != '@')).take(2).mkString(","))
