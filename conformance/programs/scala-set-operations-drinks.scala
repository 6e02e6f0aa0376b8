val rdd1 = sc.parallelize(List("coffee", "coffee", "panda", "juice", "tea"))
val rdd2 = sc.parallelize(List("coffee", "juice", "kitten"))

def show(title: String, xs: Array[_]): Unit = println(title + ": " + xs.mkString("{", ", ", "}"))

show("distinct", rdd1.distinct().collect())
show("union", rdd1.union(rdd2).collect())
show("intersection", rdd1.intersection(rdd2).collect())
show("subtract", rdd1.subtract(rdd2).collect())
show("symmetric difference", (rdd1.subtract(rdd2) ++ rdd2.subtract(rdd1)).collect())
val product = rdd1.distinct.cartesian(rdd2)
println(product.count + " pairs in " + product.getNumPartitions + " partitions")
show("cartesian", product.take(5))
