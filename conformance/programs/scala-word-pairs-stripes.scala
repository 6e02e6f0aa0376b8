import scala.collection.mutable

val docs = sc.parallelize(Seq("big data needs big machines", "small data needs small machines", "data is data"))
val stripes = docs.flatMap { doc =>
  val w = doc.split(" ")
  for (i <- w.indices) yield {
    val stripe = mutable.HashMap.empty[String, Int].withDefaultValue(0)
    for (j <- (i - 1 max 0) to (i + 1 min w.length - 1) if j != i) stripe(w(j)) += 1
    (w(i), stripe.toMap)
  }
}
val merged = stripes.reduceByKey { (a, b) =>
  (a.keySet ++ b.keySet).map(k => (k, a.getOrElse(k, 0) + b.getOrElse(k, 0))).toMap
}
merged.sortByKey().collect().foreach { case (w, m) => println(s"$w -> $m") }
