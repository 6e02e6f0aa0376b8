val a = sc.parallelize(List("dog", "cat", "gnu", "salmon", "rabbit", "turkey", "wolf", "bear", "bee"), 3)
val b = sc.parallelize(List(1, 1, 2, 2, 2, 1, 2, 2, 2), 3)
val c = b.zip(a)

val d = c.combineByKey(
  (v: String) => { println(s"createCombiner($v)"); List(v) },
  (acc: List[String], v: String) => { println(s"mergeValue($acc, $v)"); v :: acc },
  (x: List[String], y: List[String]) => { println(s"mergeCombiners($x, $y)"); x ::: y }
)
d.collect.foreach(println)
