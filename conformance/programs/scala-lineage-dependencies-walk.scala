import org.apache.spark.rdd.RDD
import org.apache.spark.{NarrowDependency, ShuffleDependency}

val lines = sc.textFile("data/lighthouse.txt").setName("story")
val counts = lines.flatMap(_.split(" ")).map((_, 1)).reduceByKey(_ + _).filter(_._2 > 2)

def walk(rdd: RDD[_], depth: Int = 0): Unit = {
  println("  " * depth + rdd.getClass.getSimpleName + " #" + rdd.id + " " + Option(rdd.name).getOrElse("-"))
  rdd.dependencies.foreach { dep =>
    dep match {
      case _: ShuffleDependency[_, _, _] => println("  " * depth + "(wide)")
      case _: NarrowDependency[_] => println("  " * depth + "(narrow)")
    }
    walk(dep.rdd, depth + 1)
  }
}
walk(counts)
println(counts)
println(counts.collectAsMap())
