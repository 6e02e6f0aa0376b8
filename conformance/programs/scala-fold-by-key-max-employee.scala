val deptEmployees = List(
  ("cs", ("jack", 1000.0)),
  ("cs", ("bron", 1200.0)),
  ("phy", ("sam", 2200.0)),
  ("phy", ("ronaldo", 500.0))
)
val employeeRDD = sc.makeRDD(deptEmployees)

val maxByDept = employeeRDD.foldByKey(("dummy", 0.0))((acc, element) => if (acc._2 > element._2) acc else element)
println("maximum salaries in each dept " + maxByDept.collect().toList)

val names = employeeRDD.mapValues(_._1).repartition(3).foldByKey("")(_ + _)
println(names.collect().toList)
println(employeeRDD.mapValues(_._2).reduceByKeyLocally(_ + _))
