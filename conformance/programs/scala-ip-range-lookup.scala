def ip2Long(ip: String): Long = {
  val fragments = ip.split("[.]")
  var ipNum = 0L
  for (i <- 0 until fragments.length) {
    ipNum = fragments(i).toLong | ipNum << 8L
  }
  ipNum
}
def binarySearch(rules: Array[(Long, Long, String)], ip: Long): Int = {
  var low = 0
  var high = rules.length - 1
  while (low <= high) {
    val middle = (low + high) / 2
    if ((ip >= rules(middle)._1) && (ip <= rules(middle)._2)) return middle
    if (ip < rules(middle)._1) high = middle - 1
    else low = middle + 1
  }
  -1
}
val rules = Array(("10.0.0.0", "10.255.255.255", "office"), ("172.16.0.0", "172.31.255.255", "lab"), ("192.168.0.0", "192.168.255.255", "home"))
  .map(r => (ip2Long(r._1), ip2Long(r._2), r._3))
rules.foreach(println)
val hits = sc.parallelize(List("10.1.2.3", "192.168.1.7", "203.0.113.9", "172.20.0.1", "192.168.44.2"))
hits.map { ip =>
  val index = binarySearch(rules, ip2Long(ip))
  (if (index != -1) rules(index)._3 else "unknown", 1)
}.reduceByKey(_ + _).collect().foreach(println)
