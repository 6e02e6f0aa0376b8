case class Update(account: String, ts: Long, status: String, balance: Double)

val updates = sc.parallelize(Seq(
  Update("A-1", 1700000000000L, "open", 100),
  Update("B-7", 1700000005000L, "open", 25.5),
  Update("A-1", 1700000360000L, "frozen", 12500000),
  Update("B-7", 1699999990000L, "new", 0),
  Update("C-3", 1700000100000L, "closed", -0.0005)))

val latest = updates.keyBy(_.account).reduceByKey((a, b) => if (a.ts > b.ts) a else b).values
latest.sortBy(_.ts, ascending = false).collect().foreach(println)

val reopened = latest.filter(_.status != "open").map(_.copy(status = "open", ts = 0L))
reopened.collect().foreach(u => println(u.productIterator.mkString("\t")))
