import org.apache.spark.{Partitioner, SparkConf, SparkContext}
import scala.collection.mutable

object FavouriteTeacher {
  def main(args: Array[String]): Unit = {
    val topN = 2
    val sc = new SparkContext(new SparkConf().setAppName("FavouriteTeacher").setMaster("local[4]"))
    val lines = sc.parallelize("math/kim java/lee math/ola java/lee art/uma math/kim java/raj math/zed java/raj java/lee math/ola math/kim".split(" "))
    val pairs = lines.map(line => {
      val index = line.lastIndexOf("/")
      ((line.substring(0, index), line.substring(index + 1)), 1)
    })
    val subjects: Array[String] = pairs.map(_._1._1).distinct().collect()
    val reduced = pairs.reduceByKey(new SubjectPartitioner(subjects), _ + _)
    val top = reduced.mapPartitions(it => it.toList.sortBy(_._2).reverse.take(topN).iterator)
    println(top.collect().toBuffer)
    sc.stop()
  }
}

class SubjectPartitioner(subjects: Array[String]) extends Partitioner {
  val rules = new mutable.HashMap[String, Int]()
  var i = 0
  for (s <- subjects) {
    rules.put(s, i)
    i += 1
  }
  override def numPartitions: Int = subjects.length
  override def getPartition(key: Any): Int = rules(key.asInstanceOf[(String, String)]._1)
}
