import java.util.{HashMap => JHashMap}

val dial = new JHashMap[String, String]()
dial.put("44", "United Kingdom")
dial.put("33", "France")
dial.put("81", "Japan")
val dialB = sc.broadcast(dial)
val unknown = sc.collectionAccumulator[String]

val calls = sc.parallelize(Seq("+44-20-5550", "+81-3-5551", "+99-1-5552", "+44-16-5553", "+00-0-5554"))
val perCountry = calls.map { number =>
  val country = dialB.value.get(number.substring(1, 3))
  if (country == null) unknown.add(number)
  (Option(country).getOrElse("??"), 1)
}.reduceByKey(_ + _)
perCountry.collect().foreach(println)
println(dialB.value)
unknown.value.forEach(n => println("unknown prefix: " + n))
