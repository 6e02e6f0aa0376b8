trait Job { def sc: org.apache.spark.SparkContext; def n = 2; def run() = sc.parallelize(1 to 2).map(_ * n).sum }
object J extends Job { lazy val sc = org.apache.spark.SparkContext.getOrCreate() }
object K extends Job with Serializable { lazy val sc = org.apache.spark.SparkContext.getOrCreate() }
println(scala.util.Try(J.run())); println(scala.util.Try(K.run()))
class Plain(val i: Int); object NS { def f(i: Int) = i }
val o = NS
println(scala.util.Try(sc.parallelize(1 to 2).map(o.f).sum))
println(scala.util.Try(sc.parallelize(1 to 2).map(NS.f).sum))
val sb = new StringBuilder; println(scala.util.Try(sc.parallelize(1 to 2).map(x => sb.append(x).length).sum))
val m = java.util.regex.Pattern.compile("a").matcher("a"); println(scala.util.Try(sc.parallelize(1 to 2).map(x => m.matches).count))
val en = new java.util.HashMap[Int, Int](); en.put(1, 2); println(scala.util.Try(sc.parallelize(1 to 2).map(x => en.get(x)).collect.toList))
val conf = new org.apache.spark.SparkConf().set("a", "b"); println(scala.util.Try(sc.parallelize(1 to 2).map(x => conf.get("a")).first))
val log = org.apache.log4j.Logger.getLogger("x"); println(scala.util.Try(sc.parallelize(1 to 2).map { x => log.info("a"); x }.first))
println(scala.util.Try(sc.parallelize(Seq("a1")).map(s => "\\d".r.findFirstMatchIn(s).get).first).isSuccess)
val slf = org.slf4j.LoggerFactory.getLogger("x"); println(scala.util.Try(sc.parallelize(1 to 2).map { x => slf.debug("a"); x }.first))
val two = org.apache.logging.log4j.LogManager.getLogger("x"); println(scala.util.Try(sc.parallelize(1 to 2).map { x => two.debug("a"); x }.first))
object Held { val log = org.apache.log4j.Logger.getLogger("x"); val other = NS; def f(i: Int) = { log.debug("a"); other.f(i) } }
println(Held.f(1) + sc.parallelize(1 to 2).map(Held.f).sum)
