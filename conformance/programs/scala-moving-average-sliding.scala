val prices = sc.parallelize(Seq(
  ("ACME", "2024-03-04", 10.5), ("BOLT", "2024-03-01", 200.0), ("ACME", "2024-03-01", 10.0),
  ("ACME", "2024-03-05", 11.25), ("BOLT", "2024-03-04", 198.4), ("ACME", "2024-03-06", 10.9),
  ("BOLT", "2024-03-05", 205.1), ("ACME", "2024-03-07", 12.3)))
val window = 3

def round2(d: Double) = BigDecimal(d).setScale(2, BigDecimal.RoundingMode.HALF_UP).toDouble

val moving = prices.map(p => (p._1, (p._2, p._3))).groupByKey().flatMapValues { rows =>
  rows.toSeq.sortWith(_._1 < _._1).sliding(window).map(w => (w.last._1, round2(w.map(_._2).sum / w.size)))
}
moving.collect().foreach { case (sym, (day, avg)) => println(s"$sym,$day,$avg") }
