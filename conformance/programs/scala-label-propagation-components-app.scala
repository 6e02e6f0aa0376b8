import org.apache.spark.rdd.RDD
import org.apache.spark.{SparkConf, SparkContext}
import scala.annotation.tailrec

object Components {
  type Vertex = Int

  @tailrec
  def propagate(labels: RDD[(Vertex, Vertex)], edges: RDD[(Vertex, Vertex)], round: Int = 1): RDD[(Vertex, Vertex)] = {
    val next = (edges.join(labels).values ++ labels).reduceByKey(_ min _, 2)
    val changed = next.join(labels).filter { case (_, (a, b)) => a != b }.count()
    println(s"round $round: $changed changed")
    if (changed == 0L) next else propagate(next, edges, round + 1)
  }

  def main(args: Array[String]): Unit = {
    val sc = SparkContext.getOrCreate(new SparkConf().setAppName("cc").setMaster("local[2]"))
    val edges = sc.parallelize(Seq(1 -> 2, 2 -> 3, 4 -> 5, 6 -> 5, 7 -> 7)).flatMap(e => Iterator(e, e.swap))
    val result = propagate(edges.keys.distinct().map(v => v -> v), edges)
    for ((root, members) <- result.map(_.swap).groupByKey().collect().sortBy(_._1))
      println(s"component $root: ${members.toSeq.sorted.mkString("{", ",", "}")}")
    sc.stop()
  }
}
