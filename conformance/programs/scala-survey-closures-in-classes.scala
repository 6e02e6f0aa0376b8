class Job(val k: Int) { val f = 2; def run(r: org.apache.spark.rdd.RDD[Int]) = { val g = f; r.map(_ * g).sum }; def bad(r: org.apache.spark.rdd.RDD[Int]) = r.map(_ * k).sum
 def loc(r: org.apache.spark.rdd.RDD[Int]) = { def h(x: Int) = x + 1; r.map(h).sum } 
 def nest(r: org.apache.spark.rdd.RDD[Int]) = r.map(x => List(x).map(_ + 1).sum).sum }
val r = sc.parallelize(1 to 3); val j = new Job(2)
println(j.run(r)); println(scala.util.Try(j.bad(r))); println(scala.util.Try(j.loc(r))); println(scala.util.Try(j.nest(r)))
def f(): Int = { sc.parallelize(1 to 3).foreach(x => return x); 0 }
println(f())
