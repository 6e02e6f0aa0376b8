val rdd = sc.parallelize(List((1, 2), (3, 4), (3, 6)))
val other = sc.parallelize(List((3, 9)))

implicit class Show[T](r: org.apache.spark.rdd.RDD[T]) {
  def show(name: String): Unit = println(f"$name%-16s" + r.collect().mkString("{", ", ", "}"))
}
rdd.groupByKey().show("groupByKey")
rdd.subtractByKey(other).show("subtractByKey")
rdd.rightOuterJoin(other).show("rightOuterJoin")
rdd.leftOuterJoin(other).show("leftOuterJoin")
rdd.cogroup(other).show("cogroup")
println(rdd.countByKey())
println(rdd.collectAsMap())
println(rdd.lookup(3))
println(rdd.lookup(5).isEmpty)
